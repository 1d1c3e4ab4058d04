package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.temhorn.cli.CommandRun;
import org.temhorn.physics.response.ModelKind;

class SweepCommandTest {
  private static final Path HORN = Path.of("../specs/thesis/l100-a30.yaml");

  @TempDir Path folder;

  @Test
  void variesTwoParameters() throws IOException {
    CommandRun run =
        sweep(
            "--vary",
            "flare_angle=20-80deg",
            "--vary",
            "length=50mm,75mm,100mm",
            "--model",
            "aperture");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("39 horns at 7 GHz", "above about 45 deg", "no connector or balun");
    CsvFile table = CsvFile.read(folder.resolve("sweep.csv"));
    assertThat(table.cells("flare_angle_deg")).startsWith("20", "20", "20", "25").endsWith("80");
    assertThat(table.cells("length_mm")).startsWith("50", "75", "100", "50");
    // 4.8 mm + 2 * 100 mm * tan 40 degrees
    assertThat(table.numbers("width_mm").get(38)).isCloseTo(172.62, within(0.01));
    assertThat(CsvFile.read(folder.resolve("cuts.csv")).rows()).hasSize(39 * 91);
    assertThat(folder.resolve("sweep.html")).isNotEmptyFile();
  }

  @ParameterizedTest
  @EnumSource
  void aRowIsWhatAnalyzeGivesForThatHorn(ModelKind model) throws IOException {
    sweep("--vary", "Flare Angle=30-45°", "--steps", 2, "--model", model.key());
    Path single = folder.resolve("single");
    CommandRun.of(
        "analyze",
        HORN.resolveSibling("l100-a45.yaml"),
        "--band",
        "7GHz",
        "--model",
        model.key(),
        "--out",
        single);
    for (String column : List.of("s11_re", "directivity_dbi", "beamwidth_h_deg")) {
      assertThat(CsvFile.read(folder.resolve("sweep.csv")).numbers(column).get(1))
          .isCloseTo(
              CsvFile.read(single.resolve("sweep.csv")).numbers(column).get(0), within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --vary lenght=5-9cm | did you mean 'length'
      --vary length | NAME=VALUES
      --vary length=50-100 | lacks a unit
      --vary length=50,75mm | one value or two
      --vary shape=1-3 | the linear taper has no shape
      --vary length=5cm --vary length=6cm | length twice
      --vary length=5cm --vary flare_angle=20deg --vary feed.gap=1mm | one or two parameters
      --vary length=5-9cm --vary flare_angle=20-40deg --steps 100 | at most 5000 horns
      """)
  void refusesWhatCannotBeSwept(String options, String cause) {
    CommandRun run = sweep((Object[]) options.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: --vary: ").contains(cause);
  }

  @Test
  void overABandEachFigureIsTheWorstOfWhatAnalyzeGives() throws IOException {
    CommandRun run =
        CommandRun.of(
            "sweep",
            HORN,
            "--vary=flare_angle=30deg,45deg",
            "--at=3-9GHz",
            "--model=fast",
            "--out=" + folder);
    assertThat(run.out()).contains("2 horns at their worst over 3-9 GHz", "overall");
    Path single = folder.resolve("single");
    CommandRun.of(
        "analyze",
        HORN.resolveSibling("l100-a45.yaml"),
        "--band=3-9GHz",
        "--model=fast",
        "--out=" + single);
    CsvFile worst = CsvFile.read(folder.resolve("sweep.csv"));
    CsvFile each = CsvFile.read(single.resolve("sweep.csv"));
    for (String column : List.of("return_loss_db", "realized_gain_dbi", "front_to_back_db")) {
      assertThat(worst.numbers(column).get(1))
          .isCloseTo(Collections.min(each.numbers(column)), within(1e-3));
    }
    for (String column :
        List.of("vswr", "back_lobe_db", "beamwidth_h_deg", "antenna_factor_db_per_m")) {
      assertThat(worst.numbers(column).get(1))
          .isCloseTo(Collections.max(each.numbers(column)), within(1e-3));
    }
    List<Double> match = each.numbers("return_loss_db");
    assertThat(worst.cells("frequency_ghz").get(1))
        .isEqualTo(each.cells("frequency_ghz").get(match.indexOf(Collections.min(match))));
    List<Double> gains = each.numbers("realized_gain_dbi");
    assertThat(worst.numbers("gain_flatness_db").get(1))
        .isCloseTo(Collections.max(gains) - Collections.min(gains), within(1e-3));
    assertThat(CsvFile.read(folder.resolve("frequencies.csv")).rows()).hasSize(2 * 37);
    assertThat(CsvFile.read(folder.resolve("cuts.csv")).cells("frequency_ghz"))
        .containsOnly("3", "6", "9");
  }

  @Test
  void theWorstSquintIsTheLargestToEitherSide() throws IOException {
    CommandRun.of(
        "sweep",
        HORN.resolveSibling("table-3-2-sma.yaml"),
        "--vary=connector.cable=20mm",
        "--at=3-5GHz",
        "--points=3",
        "--mesh=coarse",
        "--out=" + folder);
    double downward =
        Collections.min(CsvFile.read(folder.resolve("frequencies.csv")).numbers("squint_deg"));
    assertThat(downward).isNegative();
    assertThat(CsvFile.read(folder.resolve("sweep.csv")).numbers("squint_deg"))
        .containsExactly(-downward);
  }

  @ParameterizedTest
  @CsvSource({"--at=2-20GHz, 73, false", "--at=2-20GHz --points=5, 5, true"})
  void aBandGetsEnoughPointsForTheRippleOrAWarning(String options, int points, boolean warns)
      throws IOException {
    String command = "sweep %s --vary=length=100mm --model=aperture %s".formatted(HORN, options);
    CommandRun run =
        CommandRun.of(
            Stream.concat(Stream.of(command.split(" ")), Stream.of("--out=" + folder)).toArray());
    assertThat(CsvFile.read(folder.resolve("frequencies.csv")).rows()).hasSize(points);
    assertThat(run.out().contains("use --points")).isEqualTo(warns);
  }

  @Test
  void refusesAStationTable() {
    CommandRun run =
        CommandRun.of(
            "sweep", HORN.resolveSibling("table-3-2.csv"), "--vary", "length=5cm", "--at", "7GHz");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no parameters to vary");
  }

  private CommandRun sweep(Object... options) {
    return CommandRun.of(
        Stream.concat(Stream.of("sweep", HORN, "--at", "7GHz", "--out", folder), Stream.of(options))
            .toArray());
  }
}
