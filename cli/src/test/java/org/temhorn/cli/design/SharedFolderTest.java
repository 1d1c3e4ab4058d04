package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;
import org.temhorn.cli.terminal.Terminal;
import org.temhorn.formats.checkpoint.CheckpointFile;
import org.temhorn.formats.store.OutputFolder;

/** Commands that meet each other's files, or each other, in one folder. */
class SharedFolderTest {
  private static final Path HORN = Path.of("../specs/thesis/l50-a30.yaml");

  @TempDir Path out;

  @Test
  void aTraceInTheOutputFolderOutlivesTheAnalysisThatReadsIt() throws IOException {
    String trace = "# GHz S RI R 50\n3 0.1 0\n5 0.1 0\n";
    OutputFolder.open(out).publish("analyze", Map.of("bench.s1p", trace));
    assertThat(analyze("--measured", out.resolve("bench.s1p")).status()).isZero();
    assertThat(out.resolve("bench.s1p")).hasContent(trace);
  }

  @Test
  void aSweepLeavesNothingOfAnAnalysis() {
    analyze("--cuts", "4GHz");
    assertThat(out.resolve("analysis.html")).exists();
    CommandRun sweep =
        CommandRun.of(
            "sweep",
            HORN,
            "--vary",
            "length=50mm,60mm",
            "--at",
            "4GHz",
            "--model",
            "fast",
            "--out",
            out);
    assertThat(sweep.status()).isZero();
    assertThat(List.of("analysis.html", "figures.json"))
        .noneMatch(name -> Files.exists(out.resolve(name)));
  }

  @Test
  void aSecondDesignIsRefusedBeforeItTouchesTheFirstOnesCheckpoint() throws IOException {
    Path spec = Files.writeString(out.resolve("spec.yaml"), "band: 3-6 GHz\n");
    try (CheckpointKeeper first = keeper()) {
      first.checkpoint().put("work", new double[] {1});
      first.save();
      CommandRun second = CommandRun.of("design", spec, "--no-verify", "--out", out);
      assertThat(second.status()).isEqualTo(1);
      assertThat(second.err()).contains("another design is running in " + out);
      assertThat(out.resolve(CheckpointKeeper.SET_ASIDE)).doesNotExist();
    }
  }

  @Test
  void everyInterruptedRunKeepsItsCheckpoint() {
    for (int run = 1; run <= 4; run++) {
      try (CheckpointKeeper keeper = keeper()) {
        keeper.checkpoint().put("run " + run, new double[] {run});
      }
    }
    assertThat(List.of(".unfinished", ".unfinished-2", ".unfinished-3", ""))
        .flatMap(
            name ->
                CheckpointFile.read(out.resolve("checkpoint" + name + ".bin"))
                    .checkpoint()
                    .entries()
                    .keySet())
        .containsExactly("run 1", "run 2", "run 3", "run 4");
  }

  private CheckpointKeeper keeper() {
    PrintWriter nowhere = new PrintWriter(new StringWriter());
    return CheckpointKeeper.open(
        OutputFolder.open(out), "a run", false, new Terminal(nowhere, nowhere));
  }

  private CommandRun analyze(String option, Object value) {
    return CommandRun.of(
        "analyze",
        HORN,
        "--band",
        "3-5GHz",
        "--points",
        3,
        "--model",
        "fast",
        option,
        value,
        "--out",
        out);
  }
}
