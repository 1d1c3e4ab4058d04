package org.temhorn.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;

class MeasuredOptionTest {
  @TempDir Path folder;

  @Test
  void theSweepOfAHornWithAWiderGapIsExplainedByThat() throws IOException {
    assertThat(analyze("built", 0.2, "--threads=500").err()).contains("--threads: using 64");
    CommandRun run = analyze("drawn", 0, "--measured=" + folder.resolve("built/sweep.csv"));
    assertThat(run.out()).contains("a gap 0.20 mm wider explains 100% of the difference");
    JsonNode figures =
        new ObjectMapper().readTree(folder.resolve("drawn/figures.json").toFile()).get("measured");
    assertThat(figures.at("/build_error/gap_mm").asDouble()).isCloseTo(0.2, within(0.005));
    assertThat(figures.get("adapter_delay_ps").asDouble(1)).isCloseTo(0, within(0.1));
    assertThat(Files.readAllLines(folder.resolve("drawn/measured.csv"))).hasSize(1 + 37);
  }

  /** The trace is another solver's, of the horn as drawn. */
  @Test
  void aSolversOwnErrorIsNoBuildError() throws IOException {
    Path horn = Path.of("../physics/src/test/resources/reference-fed/end");
    CommandRun run =
        CommandRun.of(
            "analyze",
            horn.resolve("horn.yaml"),
            "--band=2-11GHz",
            "--points=2",
            "--measured=" + horn.resolve("sweep.csv"),
            "--out=" + folder);
    assertThat(run.out()).contains("Build error: none shows");
    assertThat(folder.resolve("analysis.html")).content().contains("Build error: none shows");
  }

  private CommandRun analyze(String name, double wider, String option) throws IOException {
    String table =
        "z_mm,gap_mm,width_mm\n-10,%s,9.5\n0,%s,9.5\n50,%s,60"
            .formatted(1.6 + wider, 1.6 + wider, 60 + wider);
    Path horn = Files.writeString(folder.resolve(name + ".csv"), table);
    return CommandRun.of(
        "analyze",
        horn.toString(),
        "--band=3-9GHz",
        "--model=fast",
        option,
        "--out=" + folder.resolve(name));
  }
}
