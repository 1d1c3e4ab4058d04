package org.temhorn.cli.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.temhorn.cli.CommandRun;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.checkpoint.CheckpointFile;
import org.temhorn.optimizer.run.Checkpoint;

class CheckpointFileTest {
  private static final Path FILE = Path.of("run.bin");

  private static CheckpointFile drawn(long seed) {
    Random random = new Random(seed);
    Checkpoint checkpoint = new Checkpoint();
    for (int i = random.nextInt(5); i >= 0; i--) {
      double[] values =
          random.longs(random.nextInt(9)).mapToDouble(Double::longBitsToDouble).toArray();
      checkpoint.put("Ω/" + random.nextInt(), values);
    }
    return new CheckpointFile("größer\n" + seed, random.nextBoolean(), checkpoint);
  }

  @Test
  void whatIsWrittenReadsBack() {
    for (int seed = 0; seed < 100; seed++) {
      CheckpointFile written = drawn(seed);

      CheckpointFile read = CheckpointFile.parse(FILE, written.bytes());

      assertThat(read.label()).isEqualTo(written.label());
      assertThat(read.finished()).isEqualTo(written.finished());
      assertThat(read.checkpoint().entries())
          .containsExactlyEntriesOf(written.checkpoint().entries());
    }
  }

  @Test
  void anyChangedByteOrMissingEndIsRefusedByName() {
    byte[] whole = drawn(1).bytes();
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 0x41;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        assertThatThrownBy(() -> CheckpointFile.parse(FILE, damaged))
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith("run.bin: ");
      }
    }
  }

  @Test
  void aLaterVersionIsNamed() {
    byte[] bytes = drawn(1).bytes();
    bytes["temhorn checkpoint\n".length() + 3] = 3;

    assertThatThrownBy(() -> CheckpointFile.parse(FILE, bytes)).hasMessageContaining("version 3");
  }

  /** Never regenerate the sample: users have such files, whatever becomes of the search. */
  @Test
  void aCheckpointOfVersionOneStillResumes(@TempDir Path folder) throws Exception {
    Path sample = Path.of(CheckpointFileTest.class.getResource("checkpoint-v1.bin").toURI());
    Files.copy(sample, folder.resolve(CheckpointKeeper.NAME));
    Path spec = sample.resolveSibling("checkpoint-v1.yaml");

    CommandRun other = CommandRun.of("design", spec, "--no-verify", "--resume", "--out", folder);
    CommandRun same =
        CommandRun.of("design", spec, "--no-verify", "--resume", "--seed=3", "--out", folder);

    assertThat(other.err()).contains("is of \"Sample run\"", "differs in: seed\n");
    assertThat(same.status()).as(same.err()).isZero();
    assertThat(same.out()).contains("120 horns searched");
  }

  /** That run was killed while it was verifying its horns. */
  @Test
  void aVerificationOfVersionOneStillResumes(@TempDir Path folder) throws Exception {
    CommandRun run = resume("checkpoint-v1-verifying", folder);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("afresh");
    assertThat(run.out()).containsPattern("1 +yes +full-wave");
  }

  /** Nor this one, of a horn with a connector. */
  @Test
  void aCheckpointOfVersionTwoStillResumes(@TempDir Path folder) throws Exception {
    CommandRun run = resume("checkpoint-v2", folder, "--no-verify");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("afresh", " 1 of 10");
    assertThat(run.out()).contains("120 horns searched");
  }

  private static CommandRun resume(String name, Path folder, String... options) throws Exception {
    Path sample = Path.of(CheckpointFileTest.class.getResource(name + ".bin").toURI());
    Files.copy(sample, folder.resolve(CheckpointKeeper.NAME));
    Stream<Object> arguments =
        Stream.of("design", sample.resolveSibling(name + ".yaml"), "--resume", "--out", folder);
    return CommandRun.of(Stream.concat(arguments, Stream.of(options)).toArray());
  }
}
