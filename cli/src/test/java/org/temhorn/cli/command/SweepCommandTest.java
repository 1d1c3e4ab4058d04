package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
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
