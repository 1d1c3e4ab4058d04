package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;
import org.temhorn.formats.result.BuiltResults;
import org.temhorn.physics.taper.TaperFamily;

class DesignStartTest {
  private static final String SPEC = "band: 4 GHz\nrequire: {return_loss: {min: 10 dB}}\n";

  @TempDir private Path folder;

  private Path horn() throws IOException {
    return Files.writeString(folder.resolve("horn.yaml"), "length: 30 mm\nflare_angle: 70 deg\n");
  }

  private CommandRun design(String spec, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("spec.yaml"), spec);
    return CommandRun.of(
        Stream.concat(Stream.of("design", file, "--out", folder.resolve("out")), Stream.of(options))
            .toArray());
  }

  @Test
  void aStartThatCannotBeUsedIsBadInputAndNothingIsWritten() throws IOException {
    Map.of(
            design(SPEC, "--start", horn(), "--no-verify"), "without --no-verify",
            design(SPEC + "search: {within: 3 mm}"), "search.within: .* expected --start",
            design(SPEC, "--start", folder.resolve("lost.yaml")), "lost.yaml",
            design(SPEC, "--start", Files.createDirectory(folder.resolve("empty"))),
                "no result.json here",
            design(SPEC + "feed: {connector: sma}", "--start", horn()),
                "--start .*horn.yaml: .*connector")
        .forEach(
            (run, cause) -> {
              assertThat(run.status()).as(run.err()).isEqualTo(2);
              assertThat(run.err()).containsPattern(cause);
            });
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aResultGivesItsWinnerAndItsExportGivesAHornFile() throws IOException {
    ResultFolder.open(folder).write(BuiltResults.of("n"), 1);
    Path json = folder.resolve("result.json");

    StartingHorn winner = StartingHorn.read(folder, warning -> {});
    StartingHorn exported = StartingHorn.read(folder.resolve("rank-01"), warning -> {});
    Files.writeString(json, Files.readString(json).replace("\"taper\": \"spline\",", ""));

    assertThat(winner.taper()).contains(TaperFamily.SPLINE);
    assertThat(winner.assembly().upper().last().y()).isCloseTo(0.041, within(1e-12));
    assertThat(exported.taper()).isEmpty();
    assertThat(exported.assembly().upper().last().y()).isCloseTo(0.041, within(1e-9));
    assertThat(StartingHorn.read(json, warning -> {}).taper()).isEmpty();
  }

  @Test
  void aResultThatIsAlsoTheOutputIsKeptOnceAndAResumedRunStartsFromThatCopy() throws IOException {
    ResultFolder.open(folder).write(BuiltResults.of("First"), 1);
    String first = Files.readString(folder.resolve("result.json"));
    List<Path> inputs = List.of(folder.resolve("spec.yaml"), folder.resolve("result.json"));
    Path copy = folder.resolve("start-1");

    for (boolean resume : List.of(false, true)) {
      ResultFolder out = ResultFolder.open(folder, inputs);
      assertThat(out.keepAsStart(resume)).contains(copy);
      Files.write(folder.resolve(CheckpointKeeper.NAME), new byte[1]);
      assertThat(out.write(BuiltResults.of("Second"), 1)).isEmpty();
    }

    assertThat(StartingHorn.isResultIn(folder.resolve("rank-01/.."), folder)).isTrue();
    assertThat(StartingHorn.isResultIn(copy, folder)).isFalse();
    assertThat(ResultFolder.keptStart(folder)).contains(copy);
    assertThat(Files.readString(copy.resolve("result.json"))).isEqualTo(first);
    assertThat(copy.resolve("rank-01/plates.csv")).isNotEmptyFile();
    assertThat(folder.resolve("result.json")).content().contains("Second");
  }
}
