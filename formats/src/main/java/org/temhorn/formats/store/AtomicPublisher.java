package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Replaces one run's files by the next run's, in steps that can be cut short anywhere.
 *
 * <p>The new files are written aside, and one rename then marks them ready. Until then the old run
 * is untouched. After it, only deletions and renames remain, which need no room and which any later
 * command can finish. Their order keeps the leading file whole at all times, and shows beside it
 * only files of its own run.
 */
final class AtomicPublisher {
  /** Lists the files that go. No published name starts with a dot. */
  private static final String OBSOLETE = ".obsolete";

  private final Path shown;
  private final Path folder;
  private final Path records;
  private final Path draft;
  private final Path ready;

  /** The records lie in a hidden folder inside the other. */
  AtomicPublisher(Path folder, Path records) {
    this.folder = folder.toAbsolutePath();
    shown = folder;
    this.records = records;
    draft = records.resolve("draft");
    ready = records.resolve("ready");
  }

  boolean isPending() {
    return Files.isDirectory(ready);
  }

  /**
   * Writes the files aside, keeps the user's that are in their way, and marks them ready.
   *
   * @return warnings for the user
   */
  List<String> prepare(Publication publication) throws IOException {
    Replacement replacement = new Replacement(shown, publication);
    Files.createDirectory(draft);
    try {
      for (Map.Entry<String, byte[]> file : publication.files().entrySet()) {
        makeWayFor(shown.resolve(file.getKey()));
        DurableFile.write(draft.resolve(flat(file.getKey())), file.getValue());
      }
      DurableFile.write(draft.resolve(OBSOLETE), replacement.obsolete().bytes());
      DurableFile.write(
          draft.resolve(publication.command() + RecordedOutput.EXTENSION),
          replacement.written().bytes());
      List<String> warnings = replacement.keepUsersFiles();
      RetriedFiles.rename(draft, ready);
      return warnings;
    } finally {
      Folders.deleteFlat(draft);
    }
  }

  /** The originals stay until the next publication, so a copy that is cut short loses nothing. */
  Optional<Path> copyAside(String command, String stem) throws IOException {
    List<String> names =
        new ArrayList<>(
            Inventory.read(records.resolve(command + RecordedOutput.EXTENSION)).names());
    names.removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Path copy = Folders.unused(shown, stem);
    for (String name : names) {
      makeWayFor(copy.resolve(name));
      DurableFile.write(copy.resolve(name), Files.readAllBytes(folder.resolve(name)));
    }
    return Optional.of(copy);
  }

  /** Completes a publication that is ready, and drops one that never got so far. */
  void finish() throws IOException {
    Folders.deleteFlat(draft);
    for (FileOperation step : remainingSteps()) {
      step.run();
    }
  }

  List<FileOperation> remainingSteps() throws IOException {
    List<FileOperation> steps = new ArrayList<>();
    Inventory obsolete = Inventory.read(ready.resolve(OBSOLETE));
    for (String name : obsolete.names()) {
      if (obsolete.isAsWritten(folder, name)) {
        steps.add(() -> Folders.deleteWithEmptyParents(folder, folder.resolve(name)));
      }
    }
    for (Path file : Folders.contents(ready)) {
      if (RecordedOutput.isRecord(file)) {
        Path earlier = records.resolve(file.getFileName());
        List<String> names = Inventory.read(file).names();
        List<String> waiting =
            names.stream().filter(name -> Files.exists(ready.resolve(flat(name)))).toList();

        waiting.stream()
            .filter(name -> !name.equals(names.get(0)))
            .forEach(name -> steps.add(() -> RetriedFiles.deleteIfExists(folder.resolve(name))));
        waiting.forEach(name -> steps.add(() -> bringIn(name)));
        steps.add(() -> RetriedFiles.rename(file, earlier));
      }
    }
    steps.add(() -> Folders.deleteFlat(ready));
    return steps;
  }

  private void bringIn(String name) throws IOException {
    Path target = folder.resolve(name);
    makeWayFor(target);
    RetriedFiles.rename(ready.resolve(flat(name)), target);
  }

  private static void makeWayFor(Path target) throws IOException {
    Path parent = Folders.parentOf(target);
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    if (Files.isDirectory(target)) {
      throw new FileSystemException(target.toString(), null, target + " is a folder");
    }
    if (!Files.isWritable(parent)) {
      throw new FileSystemException(target.toString(), null, parent + " is read-only");
    }
  }

  private static String flat(String name) {
    return name.replace('/', '+');
  }
}
