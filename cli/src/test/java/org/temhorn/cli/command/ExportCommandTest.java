package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.cli.CommandRun;
import org.temhorn.cli.ExitStatus;
import org.temhorn.cli.design.ResultFolder;
import org.temhorn.formats.input.HornReader;
import org.temhorn.formats.result.Results;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.formats.trace.TraceReader;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Reflection;

class ExportCommandTest {
  private static final List<String> FILES =
      List.of(
          "stations.csv",
          "horn.yaml",
          "plates.csv",
          "horn.s1p",
          "plate.dxf",
          "plate.svg",
          "plate-cut.dxf",
          "plate-cut.svg",
          "support.dxf",
          "support-cut.dxf",
          "support-cut.svg",
          "horn.step",
          "upper.stl",
          "lower.stl",
          "openems.py",
          "horn.geo",
          "build.pdf");

  @TempDir Path folder;
  private Path result;

  @BeforeEach
  void design() {
    result = folder.resolve("result");
    ResultFolder.open(result).write(Results.of("../up", Results.TAPERS), 1);
  }

  @Test
  void rankOneIsWhatDesignWroteInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      CommandRun run = CommandRun.of("export", result, "--rank", 1, "--out", folder.resolve("out"));
      assertThat(run.status()).isZero();
      assertThat(run.err()).isEmpty();
    } finally {
      Locale.setDefault(before);
    }
    for (String name : FILES) {
      assertThat(folder.resolve("out").resolve(name))
          .hasSameBinaryContentAs(result.resolve("rank-01").resolve(name));
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("result", "out");
  }

  @Test
  void aRankGoesBesideTheFirstWithItsWarnings() {
    CommandRun run =
        CommandRun.of(
            "export", result.resolve("result.json"), "--rank", 3, "--thickness", "20 mil");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("does not meet the spec", "fast model");
    assertThat(result.resolve("rank-03").toFile().list())
        .containsExactlyInAnyOrderElementsOf(FILES);
    assertThat(result.resolve("rank-03/upper.stl")).content().contains("vertex 3.5 1.508 -10");
    assertThat(result.resolve("rank-01/upper.stl")).content().contains("vertex 3.5 1.2 -10");
  }

  @ParameterizedTest
  @CsvSource({
    "--rank, 0, expected 1 to 5",
    "--rank, 6, no rank 6",
    "--front, 0, no front entry 0",
    "--taper, hecken, no best horn of the hecken taper",
    "--band, 3-8GHz, --band is for a horn file",
    "--kerf, 1cm, --kerf: expected",
    "--threads, 0, --threads: expected",
    "--paper, a3, --paper: ",
    "--thickness, 0.5, lacks a unit",
    "--thickness, 0.2m, at most 20 mm",
    "--thickness, 0mm, --thickness: expected"
  })
  void aBadOptionIsNamedAndNothingIsWritten(String option, String value, String cause) {
    CommandRun run = CommandRun.of("export", result, option, value, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void bothFormsOfEveryTaperReadBackAsTheRankedHorn(int rank) {
    assertThat(CommandRun.of("export", result, "--rank", rank, "--out", folder).status()).isZero();
    List<Station> ranked =
        StoredResult.read(result).horn(rank).assembly().stations().orElseThrow().stations();
    for (String name : List.of("horn.yaml", "stations.csv")) {
      assertThat(
              HornReader.read(folder.resolve(name), warning -> {})
                  .assembly()
                  .idealHorn()
                  .orElseThrow()
                  .stations())
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
          .isEqualTo(ranked);
    }
    assertThat(HornReader.read(folder.resolve("horn.yaml"), warning -> {}).portImpedance())
        .isEqualTo(75);
  }

  @Test
  void analyzeAndSweepTakeTheHornFile() {
    Path horn = result.resolve("rank-01/horn.yaml");
    assertThat(
            CommandRun.of(
                    "analyze",
                    horn,
                    "--band",
                    "3-9GHz",
                    "--points",
                    3,
                    "--model",
                    "fast",
                    "--out",
                    folder)
                .status())
        .isZero();
    assertThat(
            CommandRun.of(
                    "sweep",
                    horn,
                    "--vary",
                    "length=40mm,50mm",
                    "--at",
                    "7GHz",
                    "--model",
                    "fast",
                    "--out",
                    folder)
                .status())
        .isZero();
  }

  @Test
  void anEntryOfTheFrontIsSolvedForItsFiles() {
    CommandRun run = CommandRun.of("export", result, "--front", 1, "--threads", 1);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(result.resolve("front-01").toFile().list())
        .containsExactlyInAnyOrderElementsOf(FILES);
    assertThat(result.resolve("front-01/horn.s1p"))
        .content()
        .contains("front entry 1", "full-wave", "R 75");
  }

  @Test
  void aHornFileGetsTheS11ThatAnalyzeGives() throws IOException {
    Path horn =
        Files.writeString(folder.resolve("small.yaml"), "length: 20 mm\nflare_angle: 40 deg\n");
    Path out = folder.resolve("out");
    assertThat(CommandRun.of("export", horn, "--band", "3-4GHz", "--out", out).status()).isZero();
    assertThat(
            CommandRun.of(
                    "analyze",
                    horn,
                    "--band",
                    "3-4GHz",
                    "--points",
                    2,
                    "--out",
                    folder.resolve("a"))
                .status())
        .isZero();
    Reflection exported = TraceReader.read(out.resolve("horn.s1p"), warning -> {}).reflection();
    Reflection analyzed =
        TraceReader.read(folder.resolve("a/horn.s1p"), warning -> {}).reflection();
    assertThat(exported.s11(100).subtract(analyzed.s11(1)).abs()).isLessThan(2e-3);
    assertThat(
            CommandRun.of("export", out.resolve("horn.yaml"), "--out", folder.resolve("again"))
                .err())
        .doesNotContain("--band");
    assertThat(folder.resolve("again/horn.s1p")).content().contains("\n3 ", "\n4 ");
    assertThat(CommandRun.of("export", horn, "--rank", 2).err())
        .contains("--rank picks a horn of a result");
  }

  @Test
  @Tag("slow")
  void aHornPutInAFrameKeepsItThroughItsExportedFileAndWarnsOfOtherSheet() throws IOException {
    Path horn =
        Files.writeString(
            folder.resolve("small.yaml"),
            "length: 20 mm\nflare_angle: 40 deg\nconnector: {type: sma, flange: 12.7 mm}\n");
    Path out = folder.resolve("out");
    CommandRun framed =
        CommandRun.of("export", horn, "--band", "3GHz", "--method", "sheet", "--out", out);
    assertThat(framed.status()).as(framed.err()).isZero();
    assertThat(framed.err()).doesNotContain("warning");
    assertThat(out.resolve("plates.csv")).content().contains("lower,-16.6,-0.8,13.2,0");
    CommandRun again =
        CommandRun.of(
            "export",
            out.resolve("horn.yaml"),
            "--thickness",
            "0.5mm",
            "--out",
            folder.resolve("again"));
    assertThat(again.out()).contains("frame.stl").doesNotContain("body-1.stl");
    assertThat(again.err()).contains("sheet of 0.5 mm, but the horn was solved with 0.3 mm");
  }

  @Test
  void aFolderWithoutAResultIsBadInput() {
    CommandRun run = CommandRun.of("export", folder.resolve("none"));
    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(run.err()).contains("no result.json here");
  }
}
