package org.temhorn.formats.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  private static final List<String> NAMES =
      List.of("result.json", "a.csv", "rank-01/b.svg", "rank-02/c.svg");

  @TempDir Path folder;

  @Test
  void aKillAtAnyStepShowsOneRunAndTheNextCommandCompletesIt() throws IOException {
    boolean finished = false;
    int taken = 0;
    for (; !finished; taken++) {
      Path out = folder.resolve("killed-" + taken);
      OutputFolder.open(out).publish("design", run("old", NAMES));
      AtomicPublisher publisher = new AtomicPublisher(out, out.resolve(OutputFolder.RECORDS));
      publisher.prepare(
          new Publication(
              "design", OutputFolder.utf8(run("new", NAMES.subList(0, 3))), List.of(), false));
      List<FileOperation> steps = publisher.remainingSteps();
      for (FileOperation step : steps.subList(0, taken)) {
        step.run();
      }
      finished = taken == steps.size();

      assertThat(visible(out).values()).containsOnly(Files.readString(out.resolve("result.json")));
      OutputFolder.recover(out);
      assertThat(visible(out)).isEqualTo(run("new", NAMES.subList(0, 3)));
      assertThat(out.resolve("rank-02")).doesNotExist();
    }
    assertThat(taken).isGreaterThan(6);
  }

  @Test
  void aDraftThatWasNeverReadyIsDropped() throws IOException {
    OutputFolder.open(folder).publish("design", run("old", NAMES));
    Path draft = Files.createDirectory(folder.resolve(OutputFolder.RECORDS).resolve("draft"));
    Files.writeString(draft.resolve("result.json"), "ne");
    OutputFolder.open(folder);
    assertThat(visible(folder)).isEqualTo(run("old", NAMES));
    assertThat(draft).doesNotExist();
  }

  @Test
  void aFailureWhileWritingLeavesTheEarlierRun() throws IOException {
    OutputFolder out = OutputFolder.open(folder);
    out.publish("design", run("old", NAMES.subList(0, 2)));
    Files.createDirectories(folder.resolve("rank-01/b.svg"));
    assertThatThrownBy(() -> out.publish("design", run("new", NAMES)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("b.svg is a folder");
    OutputFolder.open(folder);
    assertThat(visible(folder)).isEqualTo(run("old", NAMES.subList(0, 2)));
  }

  @Test
  void aThreadThatWasToldToStopStillSaves() throws IOException {
    Thread.currentThread().interrupt();
    try {
      OutputFolder.open(folder).publish("design", Map.of("result.json", "best so far"));
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(visible(folder)).isEqualTo(Map.of("result.json", "best so far"));
  }

  @Test
  void aSingleFileIsReplacedAndRemoved() throws IOException {
    OutputFolder out = OutputFolder.open(folder);
    out.write("checkpoint", "a longer first text");
    out.write("checkpoint", "second");
    assertThat(visible(folder)).isEqualTo(Map.of("checkpoint", "second"));
    out.delete("checkpoint");
    assertThat(visible(folder)).isEmpty();
  }

  @Test
  void aFolderThatCannotTakeTheOutputIsRefusedAtOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");
    assertThatThrownBy(() -> OutputFolder.open(file))
        .hasMessage("cannot write to " + file + ": " + file + " is a file, not a folder");
    assertThatThrownBy(() -> OutputFolder.open(folder, Long.MAX_VALUE))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("kB free");
  }

  @Test
  void aFolderThatCannotBeLockedWorksWithAWarning() throws IOException {
    Files.createDirectories(folder.resolve(OutputFolder.RECORDS).resolve("lock"));
    assertThat(OutputFolder.open(folder).publish("design", run("new", NAMES)))
        .singleElement()
        .asString()
        .contains(folder + " cannot be locked");
    assertThat(visible(folder)).isEqualTo(run("new", NAMES));
  }

  @Test
  void twinsThatMacOsAddsAndRemovesDoNoHarm() throws IOException {
    OutputFolder.open(folder).publish("design", run("old", NAMES));
    AtomicPublisher publisher = new AtomicPublisher(folder, folder.resolve(OutputFolder.RECORDS));
    publisher.prepare(
        new Publication(
            "design", OutputFolder.utf8(run("new", NAMES.subList(0, 3))), List.of(), false));
    Map<Path, Path> twins = new HashMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      all.filter(Files::isRegularFile)
          .forEach(file -> twins.put(file, file.resolveSibling("._" + file.getFileName())));
    }
    for (Path twin : twins.values()) {
      Files.write(twin, new byte[] {0, 5, 22, 7, -1});
    }
    for (FileOperation step : publisher.remainingSteps()) {
      step.run();
      for (Map.Entry<Path, Path> pair : twins.entrySet()) {
        if (!Files.exists(pair.getKey())) {
          Files.deleteIfExists(pair.getValue());
        }
      }
    }
    assertThat(folder.resolve("rank-01/b.svg")).hasContent("new");
    assertThat(folder.resolve("rank-02")).doesNotExist();
    assertThat(publisher.isPending()).isFalse();
  }

  @Test
  void aFileThatIsBusyForAMomentIsTriedAgain() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    RetriedFiles.retry(
        "replaced",
        folder,
        () -> {
          if (attempts.incrementAndGet() < 3) {
            throw new AccessDeniedException("busy");
          }
        });
    assertThat(attempts).hasValue(3);
  }

  @Test
  void aRenameThatKeepsFailingNamesTheFile() throws IOException {
    Files.createDirectories(folder.resolve("checkpoint/in the way"));
    assertThatThrownBy(() -> OutputFolder.open(folder).write("checkpoint", "text"))
        .hasMessageContaining(folder.resolve("checkpoint") + " cannot be replaced");
  }

  private static Map<String, String> run(String text, List<String> names) {
    Map<String, String> files = new LinkedHashMap<>();
    names.forEach(name -> files.put(name, text));
    return files;
  }

  static Map<String, String> visible(Path root) throws IOException {
    Map<String, String> files = new HashMap<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (!file.startsWith(root.resolve(OutputFolder.RECORDS))) {
          files.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
        }
      }
    }
    return files;
  }
}
