package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.cli.CommandRun;

class ThesisHornsTest {
  private static final Path THESIS = Path.of("../specs/thesis");

  @TempDir Path folder;

  static List<Path> horns() throws IOException {
    try (Stream<Path> files = Files.list(THESIS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("horns")
  void eachHornRunsAndRadiatesForward(Path horn) throws IOException {
    CommandRun run = CommandRun.of("analyze", horn, "--band", "3GHz", "--out", folder);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(CsvFile.read(folder.resolve("sweep.csv")).numbers("front_to_back_db").get(0))
        .isPositive();
  }

  /** Lin measured strong reflections above 6.5 GHz, and cured them with a transition. */
  @Test
  void onItsConnectorTheFirstHornFailsWhereTheSecondHolds() throws IOException {
    assertThat(worstReturnLoss("table-3-1-sma.yaml")).isLessThan(8);
    assertThat(worstReturnLoss("table-3-2-sma.yaml")).isGreaterThan(10);
    assertThat(worstReturnLoss("table-3-1.csv")).as("at an ideal port").isGreaterThan(10);
  }

  private double worstReturnLoss(String horn) throws IOException {
    Path out = folder.resolve(horn);
    CommandRun run =
        CommandRun.of("analyze", THESIS.resolve(horn), "--band", "6.5-14GHz", "--out", out);
    assertThat(run.status()).as(run.err()).isZero();
    return Collections.min(CsvFile.read(out.resolve("sweep.csv")).numbers("return_loss_db"));
  }

  /** The thesis computes a peak 15 degrees off axis for this horn. */
  @Test
  void theWidestHornsBeamSplitsByTheApertureModel() throws IOException {
    CommandRun.of(
        "analyze",
        THESIS.resolve("l100-a75.yaml"),
        "--band",
        "7GHz",
        "--cuts",
        "7GHz",
        "--model",
        "aperture",
        "--out",
        folder);
    CsvFile cuts = CsvFile.read(folder.resolve("cuts.csv"));
    List<Double> levels = cuts.numbers("h_plane_dbi");
    assertThat(cuts.numbers("theta_deg").get(levels.indexOf(Collections.max(levels))))
        .isCloseTo(15, within(1.5));
  }
}
