package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;
import org.temhorn.cli.Main;
import org.temhorn.formats.checkpoint.CheckpointFile;

/** Real processes in a 256 MB heap, ended by real signals. */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class KillAndResumeTest {
  private static final String LONG_SEARCH =
      """
      band: 3-6 GHz
      search: {population: 40, generations: 1500}
      objectives: [minimize: length, maximize: return_loss]
      """;

  private static final String LONG_VERIFICATION =
      """
      band: 3-5 GHz
      require: {return_loss: {min: 12 dB}, back_lobe: {max: -5 dB}}
      search: {length: 30-60 mm, population: 30, generations: 8}
      objectives: [minimize: length, maximize: return_loss]
      """;

  @TempDir private Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endWhatIsLeft() {
    started.forEach(Process::destroyForcibly);
  }

  private List<String> arguments(String out, List<String> options) {
    List<String> arguments = new ArrayList<>();
    arguments.addAll(List.of("design", folder.resolve("spec.yaml").toString()));
    arguments.add("--out=" + folder.resolve(out));
    arguments.addAll(options);
    return arguments;
  }

  /** Starts a design, and returns once its saved checkpoint has an entry whose name begins so. */
  private Process runUntilSaved(String entry, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "--add-modules=jdk.incubator.vector"));
    // So slow that the run is far from done when it is killed, on any machine. No bit changes.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dtemhorn.simd=false"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments("disturbed", List.of(options)));
    command.add("--threads=1");
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    started.add(process);
    Path file = folder.resolve("disturbed").resolve(CheckpointKeeper.NAME);
    while (!Files.exists(file)
        || CheckpointFile.read(file).checkpoint().entries().entrySet().stream()
            .noneMatch(saved -> saved.getKey().startsWith(entry) && isUnderWay(saved))) {
      assertThat(process.waitFor(10, TimeUnit.MILLISECONDS)).as(Files.readString(log)).isFalse();
    }
    return process;
  }

  /** A search's fourth number is its generation, and the first would look like a fresh start. */
  private static boolean isUnderWay(Map.Entry<String, double[]> saved) {
    return !saved.getKey().startsWith("search/") || saved.getValue()[3] > 1;
  }

  private void assertResumesToTheUndisturbedResult(String... options) {
    CommandRun undisturbed = CommandRun.of(arguments("undisturbed", List.of(options)).toArray());
    List<String> resuming = arguments("disturbed", List.of(options));
    resuming.add("--resume");
    CommandRun resumed = CommandRun.of(resuming.toArray());

    assertThat(undisturbed.status()).isZero();
    assertThat(resumed.status()).isZero();
    assertThat(resumed.err()).doesNotContain("afresh", " 1 of 1500");
    for (String name : List.of("result.json", "candidates.csv", "pareto.csv", "rank-01/horn.s1p")) {
      assertThat(folder.resolve("disturbed").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("undisturbed").resolve(name));
    }
  }

  @Test
  void aKilledSearchResumes() throws Exception {
    Files.writeString(folder.resolve("spec.yaml"), LONG_SEARCH);

    runUntilSaved("search/", "--no-verify").destroyForcibly().waitFor();

    assertThat(folder.resolve("disturbed/result.json")).doesNotExist();
    assertResumesToTheUndisturbedResult("--no-verify");
  }

  /** Java treats this signal as it does Ctrl-C, which a process started by a script may ignore. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no polite signal to send")
  void aTerminatedSearchLeavesTheBestSoFarAndResumes() throws Exception {
    Files.writeString(folder.resolve("spec.yaml"), LONG_SEARCH);
    Process process = runUntilSaved("search/", "--no-verify");

    process.destroy();

    assertThat(process.waitFor()).isEqualTo(128 + 15);
    assertThat(folder.resolve("log")).content().contains("rank", "best so far", "--resume");
    assertThat(folder.resolve("disturbed/result.json"))
        .content()
        .contains("\"complete\": false", "\"rank\": 1");
    assertResumesToTheUndisturbedResult("--no-verify");
  }

  @Test
  void aKilledVerificationResumes() throws Exception {
    Files.writeString(folder.resolve("spec.yaml"), LONG_VERIFICATION);

    runUntilSaved("verify/").destroyForcibly().waitFor();

    assertThat(folder.resolve("disturbed/result.json")).doesNotExist();
    assertResumesToTheUndisturbedResult();
  }
}
