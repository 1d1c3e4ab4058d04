package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.cli.CommandRun;

class AnalyzeCommandTest {
  private static final Path HORN = Path.of("../specs/thesis/l100-a30.yaml");

  @TempDir Path folder;

  @Test
  void writesTheSweepTheCutsAndThePage() throws IOException {
    CommandRun run =
        analyze("--band", "2-11GHz", "--points", 10, "--model", "fast", "--cuts", "7GHz,3.1GHz");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("fast model", "50 ohm; no connector or balun", "Matched band");
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    assertThat(sweep.numbers("frequency_ghz"))
        .containsExactly(2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 11.0);
    // The EMC handbooks' formula for 50 ohm: AF = 20 log f(MHz) - G - 29.77.
    assertThat(sweep.numbers("antenna_factor_db_per_m").get(8))
        .isCloseTo(80 - sweep.numbers("realized_gain_dbi").get(8) - 29.77, within(0.01));
    CsvFile cuts = CsvFile.read(folder.resolve("cuts.csv"));
    assertThat(cuts.cells("frequency_ghz")).hasSize(182).startsWith("3.1").endsWith("7");
    assertThat(cuts.cells("theta_deg")).startsWith("0", "2").endsWith("180");
    assertThat(cuts.numbers("e_plane_dbi").get(91))
        .isCloseTo(sweep.numbers("directivity_dbi").get(5), within(1e-3));
    assertThat(folder.resolve("analysis.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Thesis horn");
  }

  @Test
  void fullWaveIsTheDefaultAndStatesItsCostAndItsError() throws IOException {
    CommandRun run = analyze("--band", "2-7GHz", "--points", 6);
    assertThat(run.err()).containsPattern("standard mesh: \\d+ unknowns, about \\d+ MB");
    assertThat(run.out()).contains("full-wave model", "Estimated error", "accepted power");
    // From an independent moment-method solution on a mesh of 2.6 mm.
    CsvFile sweep = CsvFile.read(folder.resolve("sweep.csv"));
    assertThat(sweep.numbers("s11_re").get(0)).isCloseTo(0.2278, within(0.015));
    assertThat(sweep.numbers("s11_im").get(0)).isCloseTo(0.2409, within(0.015));
    assertThat(sweep.numbers("directivity_dbi").get(0)).isCloseTo(2.76, within(0.1));
  }

  @Test
  void refusesAHornThatIsTooLargeAndNamesAFrequencyThatFits() {
    CommandRun run = analyze("--band", "2-100GHz", "--mesh", "coarse", "--max-unknowns", 300);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--max-unknowns");
    assertThat(folder).isEmptyDirectory();
    Matcher fits = Pattern.compile("fits is ([\\d.]+ GHz)").matcher(run.err());
    assertThat(fits.find()).isTrue();
    assertThat(run.err()).doesNotContain("--mesh coarse");
    assertThat(analyze("--band", "2-100GHz", "--max-unknowns", 300).err())
        .contains("--mesh coarse");
    assertThat(analyze("--band", fits.group(1), "--mesh", "coarse", "--max-unknowns", 300).status())
        .isZero();
  }

  @Test
  void saysWhenThePointsAreTooFewToShowTheRipple() {
    // The echo from 123.6 mm of plate repeats every 1.21 GHz: 7.4 times in this band.
    assertThat(analyze("--band", "2-11GHz", "--points", 10, "--model", "fast").out())
        .contains("--points 31 or more")
        .doesNotContain("Group delay");
    assertThat(analyze("--band", "2-11GHz", "--points", 31, "--model", "fast").out())
        .contains("Group delay")
        .doesNotContain("--points");
  }

  @Test
  void saysHowItReadABandThatMayHaveBeenMeantAsTwoEnds() {
    assertThat(analyze("--band", "2,11GHz", "--points", 37, "--model", "fast").err())
        .contains("one frequency 2.11 GHz");
    assertThat(analyze("--band", "2-11", "GHz").err()).contains("needs quotes");
  }

  @Test
  void anUnwritableFolderIsReportedBeforeTheWork() throws IOException {
    Path taken = Files.writeString(folder.resolve("taken"), "mine");
    CommandRun run = CommandRun.of("analyze", HORN, "--band", "2-11GHz", "--out", taken);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("error: cannot write to").hasLineCount(1);
    assertThat(taken).hasContent("mine");
  }

  @Test
  void aFigureThatTheModelCannotPredictIsAnEmptyCell() throws IOException {
    analyze("--band", "7GHz", "--model", "aperture");
    assertThat(CsvFile.read(folder.resolve("sweep.csv")).cells("back_lobe_db")).containsExactly("");
  }

  @Test
  void comparesAMeasurementAgainstThePortsImpedance() throws IOException {
    // A matched 75 ohm load reflects 0.2 at a 50 ohm port: 13.98 dB.
    Path trace = Files.writeString(folder.resolve("load.s1p"), "# GHz S RI R 75\n3 0 0\n9 0 0\n");
    CommandRun run =
        analyze("--band", "2-11GHz", "--points", 10, "--model", "fast", "--measured", trace);
    assertThat(run.out()).contains("measured:  3.00-9.00 GHz", "Difference in |S11|");
    assertThat(CsvFile.read(folder.resolve("sweep.csv")).cells("measured_return_loss_db"))
        .startsWith("", "13.9794");
    assertThat(analyze("--band", "10-11GHz", "--measured", trace).err())
        .contains("load.s1p: expected frequencies within");
  }

  @Test
  void namesEveryBadOptionAtOnceAndWritesNothing() {
    CommandRun run =
        analyze(
            "--band",
            "11-2GHz",
            "--points",
            0,
            "--model",
            "fats",
            "--impedance",
            "50mm",
            "--cuts",
            5,
            "--threads",
            0);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .hasLineCount(6)
        .contains("--band: ", "--points: ", "'fast'", "--impedance: ", "--cuts: ", "--threads: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesABandThatIsOutOfScale() {
    assertThat(analyze("--band", "2-11MHz").err()).contains("check the units");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void outputIsTheSameInEveryLocale(String tag) throws IOException {
    List<String> expected = everythingSaidAndWritten();
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(everythingSaidAndWritten()).isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
  }

  private List<String> everythingSaidAndWritten() throws IOException {
    List<String> texts = new ArrayList<>();
    texts.add(analyze("--band", "2,5-11GHz", "--model", "FAST", "--cuts", "5GHz").out());
    for (String name : List.of("sweep.csv", "cuts.csv", "analysis.html")) {
      texts.add(Files.readString(folder.resolve(name)));
    }
    texts.add(analyze("--band", "900GHz", "--points", 0).err());
    texts.add(
        CommandRun.of(
                "sweep",
                HORN,
                "--vary",
                "LENGTH=2IN,3IN",
                "--at",
                "7GHz",
                "--model",
                "fast",
                "--out",
                folder.resolve("chart"))
            .out());
    return texts;
  }

  private CommandRun analyze(Object... options) {
    return CommandRun.of(
        Stream.concat(Stream.of("analyze", HORN, "--out", folder), Stream.of(options)).toArray());
  }
}
