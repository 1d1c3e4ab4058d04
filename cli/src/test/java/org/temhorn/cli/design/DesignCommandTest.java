package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.cli.CommandRun;
import org.temhorn.formats.checkpoint.CheckpointFile;
import org.temhorn.optimizer.run.Checkpoint;

class DesignCommandTest {
  private static final String SPEC =
      """
      name: First
      band: 3-6 GHz
      require:
        return_loss: {min: 10 dB}
        directivity: {min: 6 dBi, at: 5 GHz}
      search: {length: 30-100 mm, population: 30, generations: 12}
      objectives: [minimize: length, maximize: return_loss]
      """;

  @TempDir private Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private CommandRun design(String spec, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("spec.yaml"), spec);
    return CommandRun.of(
        Stream.concat(Stream.of("design", file, "--no-verify", "--out", out()), Stream.of(options))
            .toArray());
  }

  private JsonNode result() throws IOException {
    return new JsonMapper().readTree(out().resolve("result.json").toFile());
  }

  @Test
  void printsTheRankedTableAndWritesTheSameFigures() throws IOException {
    CommandRun run = design(SPEC);

    double returnLoss = result().at("/candidates/0/figures/return_loss_db").asDouble();
    assertThat(run.status()).isZero();
    assertThat(run.out().lines().filter(line -> line.matches(" +\\d+ +yes +fast .*")).toList())
        .hasSize(10)
        .first()
        .asString()
        .contains("%.2f (+%.2f)".formatted(returnLoss, returnLoss - 10));
    assertThat(run.out())
        .containsPattern("directivity >= 6 dBi at 5 GHz .* met +fast")
        .contains("360 horns searched", "NOT VERIFIED", "no connector or balun")
        .doesNotContain("Searching");
    assertThat(run.err()).contains("Searching");
    for (String name : List.of("candidates.csv", "pareto.csv", "report.html", "rank-01/horn.s1p")) {
      assertThat(out().resolve(name)).isNotEmptyFile();
    }
  }

  @Test
  void theSeedDecidesTheResultAndTheThreadsDoNot() throws IOException {
    design(SPEC, "--seed=-7", "--threads=1");
    JsonNode first = result();

    design(SPEC, "--seed=-7", "--threads=4");
    assertThat(result()).isEqualTo(first);
    design(SPEC, "--seed=8");
    assertThat(result().get("candidates")).isNotEqualTo(first.get("candidates"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"band: 1-4 GHz", "band: 5.8 GHz"})
  void oneLineIsASpec(String line) throws IOException {
    assertThat(design(line).status()).isZero();
    assertThat(result().get("candidates")).hasSize(10);
  }

  @Test
  void anImpossibleSpecEndsWithStatusThreeAndTheReasons() throws IOException {
    CommandRun run =
        design(
            SPEC.replace("6 dBi", "25 dBi")
                .replace("30-100 mm", "10-30 mm, taper: linear")
                .replace("s: 12", "s: 60"));

    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out())
        .contains("No horn meets the spec.", "misses directivity >= 25 dBi at 5 GHz by", "MISSED")
        .contains("upper limit of search.length, 30 mm");
    assertThat(result().at("/candidates/0/meets_spec").asBoolean(true)).isFalse();
  }

  @Test
  void aSpecWithNoBuildableHornSaysSo() throws IOException {
    CommandRun run =
        design(
            SPEC.replace(
                "length: 30-100 mm", "length: 20 mm, flare_angle: 170 deg, taper: spline"));

    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains("No buildable horn");
    assertThat(result().get("candidates")).isEmpty();
  }

  @Test
  void everyMistakeIsNamedBeforeAnythingIsWritten() throws IOException {
    CommandRun run = design("band: 3-6 GHz\nrequier: {}\n", "--threads=0", "--max-unknowns=0");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("requier", "--threads", "--max-unknowns");
    assertThat(out()).doesNotExist();
  }

  @Test
  void aFolderThatCannotBeWrittenIsReportedBeforeTheSearch() throws IOException {
    Files.writeString(out(), "a file");

    CommandRun run = design(SPEC);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("cannot write to").doesNotContain("Searching");
  }

  @Test
  void aCheckpointOfAnotherSpecIsRefusedByNameAndNothingChanges() throws IOException {
    design(SPEC);
    byte[] checkpoint = Files.readAllBytes(out().resolve(CheckpointKeeper.NAME));
    JsonNode before = result();

    CommandRun run = design(SPEC.replace("First", "Second").replace("10 dB", "11 dB"), "--resume");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot resume \"Second\"", "is of \"First\"", "name, require");
    assertThat(out().resolve(CheckpointKeeper.NAME)).hasBinaryContent(checkpoint);
    assertThat(result()).isEqualTo(before);
  }

  @Test
  void aCheckpointMadeWithoutVerificationIsRefusedWithIt() throws IOException {
    design(SPEC);

    CommandRun run =
        CommandRun.of("design", folder.resolve("spec.yaml"), "--resume", "--out", out());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--no-verify), which differs in: verification\n");
  }

  @Test
  void theSameSpecInOtherWordsResumes() throws IOException {
    design(SPEC);

    CommandRun run =
        design("# Edited.\n" + SPEC.replace("3-6 GHz", "3000 to 6000 MHz"), "--resume");

    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("afresh");
  }

  @Test
  void resumingWithoutACheckpointStartsAfresh() throws IOException {
    CommandRun run = design(SPEC, "--resume");

    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("starts afresh");
  }

  @Test
  void aNewRunSetsAnUnfinishedCheckpointAsideAndReplacesAFinishedOne() throws IOException {
    design(SPEC);
    design(SPEC);
    assertThat(out().resolve(CheckpointKeeper.SET_ASIDE)).doesNotExist();
    byte[] unfinished = new CheckpointFile("long run", false, new Checkpoint()).bytes();
    Files.write(out().resolve(CheckpointKeeper.NAME), unfinished);

    assertThat(design(SPEC).err()).contains(CheckpointKeeper.SET_ASIDE);
    assertThat(out().resolve(CheckpointKeeper.SET_ASIDE)).hasBinaryContent(unfinished);
  }
}
