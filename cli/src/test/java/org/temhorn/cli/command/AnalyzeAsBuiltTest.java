package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.cli.CommandRun;

/** Horns with connectors, unequal plates and loading, against an independent moment method. */
class AnalyzeAsBuiltTest {
  private static final Path REFERENCE = Path.of("../physics/src/test/resources/reference-fed");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"through", "end", "balun", "half", "rolled", "loaded", "unequal", "n-connector"})
  @Tag("slow")
  void pulseFieldAndEfficiencyAgreeWithTheReference(String name) throws IOException {
    CsvFile wanted = CsvFile.read(REFERENCE.resolve(name).resolve("sweep.csv"));
    List<String> frequencies = wanted.cells("frequency_ghz");
    String band = frequencies.get(0) + "-" + frequencies.get(frequencies.size() - 1) + "GHz";
    CommandRun run = analyze(name, "--band", band, "--pulse", "--field-at", "100mm");
    assertThat(run.status()).as(run.err()).isZero();

    assertPulseFigures(name);
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    for (int i = 0; i < frequencies.size(); i++) {
      assertThat(sweep.numbers("field_v_per_m").get(i) / wanted.numbers("field_v_per_m").get(i))
          .isCloseTo(1, within(0.03));
      assertThat(sweep.numbers("efficiency_percent").get(i))
          .isCloseTo(wanted.numbers("efficiency_percent").get(i), within(1.0));
      assertThat(sweep.numbers("realized_gain_dbi").get(i))
          .isCloseTo(wanted.numbers("realized_gain_dbi").get(i), within(0.3));
    }
  }

  @Test
  void twoPointsGiveThePulseAsWellAndTheCutsGoRoundTheCircle() throws IOException {
    analyze("half", "--band", "2-11GHz", "--points", 2, "--pulse", "--cuts", "7GHz");
    assertPulseFigures("half");
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    assertThat(sweep.cells("frequency_ghz")).containsExactly("2", "11");
    List<Double> squints = CsvFile.read(REFERENCE.resolve("half/sweep.csv")).numbers("squint_deg");
    assertThat(sweep.numbers("squint_deg").get(1)).isCloseTo(squints.get(36), within(0.5));

    CsvFile cuts = CsvFile.read(folder.resolve("cuts.csv"));
    assertThat(cuts.cells("theta_deg")).hasSize(181).startsWith("-180").endsWith("180");
    List<Double> wanted = CsvFile.read(REFERENCE.resolve("half/cuts.csv")).numbers("e_plane_dbi");
    for (int index : new int[] {75, 90, 105}) {
      assertThat(cuts.numbers("e_plane_dbi").get(index))
          .isCloseTo(wanted.get(181 + index), within(0.3));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "end, fast, SMA connector",
    "n-connector, aperture, N connector",
    "unequal, fast, unequal plates",
    "rolled, aperture, rolled edge",
    "loaded, fast, resistive loading"
  })
  void quickModelsRefuseWhatTheyDoNotModel(String name, String model, String part) {
    assertRefused(analyze(name, "--band", "2-4GHz", "--model", model), part, "--model full-wave");
  }

  @Test
  void aConnectorIsFiftyOhmsAndHasACutOff() {
    assertRefused(
        analyze("end", "--band", "3GHz", "--impedance", "75ohm"), "--impedance", "50 ohm");
    assertRefused(analyze("n-connector", "--band", "2-18GHz"), "horn.yaml", "cut-off");
  }

  @Test
  void sweepVariesAConnector() throws IOException {
    CommandRun run =
        CommandRun.of(
            "sweep",
            REFERENCE.resolve("balun/horn.yaml"),
            "--vary",
            "connector.cable=50mm,15mm",
            "--at",
            "3GHz",
            "--out",
            folder);
    assertThat(run.out()).as(run.err()).contains("squint", "SMA connector (end mount)");
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    assertThat(sweep.numbers("connector_cable_mm")).containsExactly(15.0, 50.0);
    // The reference's cable is the longer one.
    double wanted = CsvFile.read(REFERENCE.resolve("balun/sweep.csv")).numbers("squint_deg").get(4);
    List<Double> squints = sweep.numbers("squint_deg");
    assertThat(squints.get(1)).isCloseTo(wanted, within(1.0));
    assertThat(squints.get(0)).isNotCloseTo(wanted, within(3.0));
  }

  private void assertPulseFigures(String name) throws IOException {
    JsonNode wanted = json(REFERENCE.resolve(name));
    JsonNode found = json(folder);
    assertThat(found.required("fidelity").asDouble())
        .isCloseTo(wanted.required("fidelity").asDouble(), within(0.005));
    assertThat(found.required("ringing_db").asDouble())
        .isCloseTo(wanted.required("ringing_db").asDouble(), within(1.0));
  }

  static JsonNode json(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("figures.json").toFile());
  }

  private void assertRefused(CommandRun run, String... words) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
    assertThat(folder).isEmptyDirectory();
  }

  private CommandRun analyze(String name, Object... options) {
    Path horn = REFERENCE.resolve(name).resolve("horn.yaml");
    return CommandRun.of(
        Stream.concat(Stream.of("analyze", horn, "--out", folder), Stream.of(options)).toArray());
  }
}
