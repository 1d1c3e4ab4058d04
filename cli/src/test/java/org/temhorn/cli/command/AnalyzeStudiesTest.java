package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.cli.CommandRun;

/** The pulse, the near field and the link, against closed forms and a published measurement. */
class AnalyzeStudiesTest {
  private static final Path HORN = Path.of("../specs/thesis/l50-a30.yaml");
  private static final Path LEE_SMITH =
      Path.of("src/test/resources/org/temhorn/cli/command/lee-smith");
  private static final double LIGHT_SPEED = 299_792_458;

  /** A line of link.s2p. */
  private record TwoPort(double wavelength, Complex s11, Complex s21) {
    static TwoPort of(String line) {
      double[] cells = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertThat(cells).hasSize(9);
      return new TwoPort(
          LIGHT_SPEED / 1e9 / cells[0],
          new Complex(cells[1], cells[2]),
          new Complex(cells[3], cells[4]));
    }
  }

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void theLinkGivesLeeAndSmithsMeasuredGain() throws IOException {
    Path horn = LEE_SMITH.resolve("stations.csv");
    analyze(horn, "--band 1.999-8.994GHz --points 43 --impedance 100ohm --link 680.6mm");
    List<Double> measured = CsvFile.read(LEE_SMITH.resolve("gain.csv")).numbers("highest_curve_dB");
    List<TwoPort> link = link();
    double squares = 0;
    for (int i = 0; i < 43; i++) {
      TwoPort point = link.get(i);
      double accepted = 1 - Math.pow(point.s11().abs(), 2);
      double gain = 4 * Math.PI * 0.961 / point.wavelength() * point.s21().abs() / accepted;
      squares += Math.pow(10 * Math.log10(gain) - measured.get(i), 2);
    }
    assertThat(Math.sqrt(squares / 43)).isLessThan(0.3);
  }

  @Test
  void farApartTheLinkFollowsFriisAndTheFieldFollowsTheGain() throws IOException {
    analyze(HORN, "--band 3-9GHz --points 4 --link 50m --field-at 50m --field-strength 3V/m");
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    for (int i = 0; i < 4; i++) {
      TwoPort point = link().get(i);
      double decibels = sweep.numbers("realized_gain_dbi").get(i);
      double gain = Math.pow(10, decibels / 10);
      double friis = gain * point.wavelength() / (4 * Math.PI * 50);
      assertThat(20 * Math.log10(point.s21().abs() / friis)).isCloseTo(0, within(0.1));
      assertThat(sweep.numbers("link_gain_dbi").get(i)).isCloseTo(decibels, within(0.05));
      // E = √(30 P G) / r.
      assertThat(sweep.numbers("field_v_per_m").get(i) * 50 / Math.sqrt(30 * gain))
          .isCloseTo(1, within(0.005));
      assertThat(sweep.numbers("forward_power_w").get(i) * 30 * gain / (150 * 150))
          .isCloseTo(1, within(0.01));
    }
  }

  /** A matched line of 150 mm with an open end sends nearly all of a pulse back from there. */
  @Test
  void theReflectometerFindsTheOpenEndOfALine() throws IOException {
    Path line =
        Files.writeString(
            folder.resolve("line.csv"), "z_mm,gap_mm,width_mm\n0,1.6,9.6\n150,1.6,9.6\n");
    analyze(line, "--band 1-5GHz --points 5 --pulse");
    JsonNode echo = AnalyzeAsBuiltTest.json(folder).required("echoes").required(0);
    assertThat(echo.required("place").asText()).isEqualTo("the aperture");
    assertThat(echo.required("distance_mm").asDouble()).isCloseTo(151, within(2.0));
    assertThat(echo.required("z_mm").asDouble()).isCloseTo(150, within(1.0));
    assertThat(echo.required("reflection").asDouble()).isBetween(0.9, 1.0);

    CsvFile pulse = CsvFile.read(folder.resolve("pulse.csv"));
    assertThat(peakTime(pulse, "incident_v")).isZero();
    assertThat(peakTime(pulse, "echo_v")).isCloseTo(1.0, within(0.02));
    // The end radiates after one way along the line.
    assertThat(peakTime(pulse, "boresight_envelope_v")).isCloseTo(0.5, within(0.03));
  }

  /** Its arms stand between z = 41 and 42 mm, and are short beside the wavelength. */
  @Test
  void aShortDipoleIsItsOwnPhaseCentre() throws IOException {
    Path dipole =
        Files.writeString(
            folder.resolve("dipole.csv"), "z_mm,gap_mm,width_mm\n40,1,4\n41,1,4\n42,20,4\n");
    analyze(dipole, "--band 2GHz");
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    for (String column : List.of("phase_centre_h_mm", "phase_centre_e_mm")) {
      assertThat(sweep.numbers(column).get(0)).isCloseTo(41.5, within(1.0));
    }
  }

  @Test
  void aFileOfTheDefaultPulseGivesTheSameFigures() throws IOException {
    analyze(HORN, "--band 3-9GHz --model fast --pulse");
    JsonNode wanted = AnalyzeAsBuiltTest.json(folder);
    Path saved = Files.copy(folder.resolve("pulse.csv"), folder.resolve("mine.csv"));
    CommandRun run = run(HORN, "--band 2-10GHz --model fast", "--waveform", saved);
    assertThat(run.err()).isEmpty();
    assertThat(AnalyzeAsBuiltTest.json(folder).required("fidelity").asDouble())
        .isCloseTo(wanted.required("fidelity").asDouble(), within(1e-3));
  }

  @Test
  void saysWhenAWaveformHasEnergyOutsideTheBand() {
    // erf(2π σ f) of a Gaussian's energy lies below f: with σ = 42.5 ps, 74.2% below and 0.1%
    // above.
    assertThat(
            analyze(HORN, "--band 3-9GHz --model fast --waveform gaussian --pulse-width 100ps")
                .err())
        .contains("74.3% of the waveform's energy lies outside the band 3-9 GHz");
  }

  @Test
  void saysWhenAHornLiesOutsideTheFastModelsFit() {
    assertThat(analyze(HORN, "--band 3-100GHz --model fast").err())
        .contains("warning: this horn lies outside what the fast model was fitted on");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --band 7GHz --pulse | too narrow for a pulse
          --band 7-7.5GHz --pulse | too narrow for a pulse
          --band 3-9GHz --waveform gauss | expected default, gaussian, monocycle or a CSV file
          --band 3-9GHz --waveform absent.csv | absent.csv
          --band 3-9GHz --pulse-width 50ps | expected --waveform gaussian or monocycle
          --band 3-9GHz --waveform gaussian --pulse-width 5ns | next to no energy
          --band 3-9GHz --field-at -20mm | inside the horn
          --band 3-9GHz --link 0mm | inside the horn
          --band 3-9GHz --field-at 100 | lacks a unit
          --band 3-9GHz --field-strength 30V/m | expected --field-at
          --band 3-9GHz --model fast --field-at 1m | --model full-wave
          --band 3-9GHz --model aperture --link 1m | --model full-wave
          """)
  void namesWhatIsWrongAndWritesNothing(String options, String message) {
    CommandRun run = run(HORN, options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  private static double peakTime(CsvFile pulse, String column) {
    List<Double> values = pulse.numbers(column);
    return pulse.numbers("time_ns").get(values.indexOf(Collections.max(values)));
  }

  private List<TwoPort> link() throws IOException {
    return Files.readAllLines(folder.resolve("link.s2p")).stream()
        .filter(line -> Character.isDigit(line.charAt(0)))
        .map(TwoPort::of)
        .toList();
  }

  private CommandRun analyze(Path horn, String options) {
    CommandRun run = run(horn, options);
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  private CommandRun run(Path horn, String options, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of("analyze", horn, "--out", folder));
    arguments.addAll(List.of(options.split(" ")));
    arguments.addAll(List.of(more));
    return CommandRun.of(arguments.toArray());
  }
}
