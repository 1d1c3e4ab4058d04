package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;

class SphereOptionTest {
  private static final Path REFERENCE =
      Path.of("../physics/src/test/resources/reference-fed/through");

  @TempDir Path folder;

  /** The reference is another solver's, of a horn whose E-plane is lopsided. */
  @Test
  void agreesWithTheReferenceCutsAndHoldsTheAcceptedPower() throws IOException {
    CommandRun run =
        CommandRun.of(
            "analyze",
            REFERENCE.resolve("horn.yaml"),
            "--band=2.5GHz",
            "--sphere=3GHz",
            "--out=" + folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(CsvFile.read(folder.resolve("sweep.csv")).cells("frequency_ghz"))
        .containsExactly("2.5");
    Map<List<Integer>, Double> gains = new HashMap<>();
    double power = 0;
    for (CSVRecord row : CsvFile.read(folder.resolve("sphere.csv")).rows()) {
      int theta = Integer.parseInt(row.get("theta_deg"));
      double gain = Double.parseDouble(row.get("realized_gain_dbi"));
      gains.put(List.of(theta, Integer.parseInt(row.get("phi_deg"))), gain);
      double solidAngle = Math.sin(Math.toRadians(theta)) * Math.pow(Math.toRadians(2), 2);
      power += Math.pow(10, gain / 10) * solidAngle / (4 * Math.PI);
    }
    assertThat(gains).hasSize(91 * 180);

    CsvFile sweep = CsvFile.read(REFERENCE.resolve("sweep.csv"));
    int at = sweep.numbers("frequency_ghz").indexOf(3.0);
    double accepted =
        1
            - Math.pow(
                Math.hypot(sweep.numbers("s11_re").get(at), sweep.numbers("s11_im").get(at)), 2);
    assertThat(power).isCloseTo(accepted, within(0.01));
    List<CSVRecord> cuts =
        CsvFile.read(REFERENCE.resolve("cuts.csv")).rows().stream()
            .filter(row -> row.get("frequency_ghz").equals("3"))
            .toList();
    assertThat(cuts).hasSize(181);
    for (CSVRecord row : cuts) {
      int theta = Integer.parseInt(row.get("theta_deg"));
      int side = theta < 0 ? 180 : 0;
      assertThat(field(gains.get(List.of(Math.abs(theta), side))) / Math.sqrt(accepted))
          .isCloseTo(field(Double.parseDouble(row.get("h_plane_dbi"))), within(0.04));
      assertThat(field(gains.get(List.of(Math.abs(theta), side + 90))) / Math.sqrt(accepted))
          .isCloseTo(field(Double.parseDouble(row.get("e_plane_dbi"))), within(0.04));
    }
  }

  @Test
  void needsTheFullWaveModel() {
    CommandRun run =
        CommandRun.of(
            "analyze",
            "../specs/thesis/l50-a30.yaml",
            "--band=3GHz",
            "--sphere=3GHz",
            "--model=fast",
            "--out=" + folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--sphere", "use --model full-wave");
  }

  private static double field(double decibels) {
    return Math.pow(10, decibels / 20);
  }
}
