package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Replaces one run's files by the next run's, in steps that can be cut short anywhere.
 *
 * <p>The new files are written aside, and one rename then marks them ready. Until then the old run
 * is untouched. After it, only deletions and renames remain, which need no room and which any later
 * command can finish. Their order keeps the leading file whole at all times, and shows beside it
 * only files of its own run.
 */
final class AtomicPublisher {
  private static final String INVENTORY = ".files";

  private final Path folder;
  private final Path records;
  private final Path draft;
  private final Path ready;

  /** The records lie in a hidden folder inside the other. */
  AtomicPublisher(Path folder, Path records) {
    this.folder = folder;
    this.records = records;
    draft = records.resolve("draft");
    ready = records.resolve("ready");
  }

  boolean isPending() {
    return Files.isDirectory(ready);
  }

  /**
   * Writes the files aside and marks them ready. The first is the leading one.
   *
   * @return the copies made of the user's files that are about to be replaced
   */
  List<Path> prepare(String command, Map<String, byte[]> files, boolean keepEarlier)
      throws IOException {
    Inventory inventory = new Inventory();
    Files.createDirectory(draft);
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        byte[] content = file.getValue();
        inventory.add(file.getKey(), content);
        makeWayFor(folder.resolve(file.getKey()));
        DurableFile.write(draft.resolve(flat(file.getKey())), content);
      }
      List<Path> copies = rescueFrom(inventory);
      if (keepEarlier) {
        inventory.keep(Inventory.read(records.resolve(command + INVENTORY)));
      }
      DurableFile.write(draft.resolve(command + INVENTORY), inventory.bytes());
      RetriedFiles.rename(draft, ready);
      return copies;
    } finally {
      discard(draft);
    }
  }

  /** Copies each file that is in the way, unless it is just as one of our commands writes it. */
  private List<Path> rescueFrom(Inventory incoming) throws IOException {
    List<Inventory> ours = new ArrayList<>(List.of(incoming));
    for (Path file : contents(records)) {
      if (isInventory(file)) {
        ours.add(Inventory.read(file));
      }
    }
    List<Path> copies = new ArrayList<>();
    for (String name : incoming.names()) {
      boolean isUsers = Files.isRegularFile(folder.resolve(name));
      for (Inventory inventory : ours) {
        isUsers = isUsers && !inventory.isAsWritten(folder, name);
      }
      if (isUsers) {
        copies.add(Files.copy(folder.resolve(name), unusedNameLike(name)));
      }
    }
    return copies;
  }

  private Path unusedNameLike(String name) {
    for (int number = 1; ; number++) {
      Path copy = folder.resolve(name.replaceFirst("(\\.\\w+)?$", ".kept-" + number + "$0"));
      if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
        return copy;
      }
    }
  }

  /** The originals stay until the next publication, so a copy that is cut short loses nothing. */
  Optional<Path> copyAside(String command, String stem) throws IOException {
    List<String> names =
        new ArrayList<>(Inventory.read(records.resolve(command + INVENTORY)).names());
    names.removeIf(name -> !Files.isRegularFile(folder.resolve(name)));
    if (names.isEmpty()) {
      return Optional.empty();
    }
    int number = 1;
    while (Files.exists(folder.resolve(stem + "-" + number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    Path copy = folder.resolve(stem + "-" + number);
    for (String name : names) {
      makeWayFor(copy.resolve(name));
      DurableFile.write(copy.resolve(name), Files.readAllBytes(folder.resolve(name)));
    }
    return Optional.of(copy);
  }

  /** Completes a publication that is ready, and drops one that never got so far. */
  void finish() throws IOException {
    discard(draft);
    for (FileOperation step : remainingSteps()) {
      step.run();
    }
  }

  List<FileOperation> remainingSteps() throws IOException {
    List<FileOperation> steps = new ArrayList<>();
    for (Path file : contents(ready)) {
      if (isInventory(file)) {
        Path earlier = records.resolve(file.getFileName());
        List<String> names = Inventory.read(file).names();
        List<String> waiting =
            names.stream().filter(name -> Files.exists(ready.resolve(flat(name)))).toList();
        withdraw(Inventory.read(earlier), names, steps);
        waiting.stream()
            .filter(name -> !name.equals(names.get(0)))
            .forEach(name -> steps.add(() -> RetriedFiles.deleteIfExists(folder.resolve(name))));
        waiting.forEach(name -> steps.add(() -> bringIn(name)));
        steps.add(() -> RetriedFiles.rename(file, earlier));
      }
    }
    steps.add(() -> discard(ready));
    return steps;
  }

  /** Removes what we wrote earlier and no longer write, unless the user has changed it. */
  private void withdraw(Inventory earlier, List<String> kept, List<FileOperation> steps)
      throws IOException {
    for (String name : earlier.names()) {
      if (!kept.contains(name) && earlier.isAsWritten(folder, name)) {
        steps.add(() -> deleteWithEmptyParent(folder.resolve(name)));
      }
    }
  }

  private void deleteWithEmptyParent(Path file) throws IOException {
    RetriedFiles.deleteIfExists(file);
    Path parent = parentOf(file);
    if (!Files.isSymbolicLink(parent)
        && contents(parent).stream().allMatch(AtomicPublisher::isFinderData)) {
      discard(parent);
    }
  }

  private void bringIn(String name) throws IOException {
    Path target = folder.resolve(name);
    makeWayFor(target);
    RetriedFiles.rename(ready.resolve(flat(name)), target);
  }

  private static void makeWayFor(Path target) throws IOException {
    Path parent = parentOf(target);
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

  private static Path parentOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private static boolean isInventory(Path file) {
    return file.toString().endsWith(INVENTORY) && !isFinderData(file);
  }

  /** On a foreign disk macOS gives each file a twin, which moves and vanishes along with it. */
  private static boolean isFinderData(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith("._") || name.equals(".DS_Store");
  }

  private static String flat(String name) {
    return name.replace('/', '+');
  }

  private static void discard(Path flatFolder) throws IOException {
    for (Path file : contents(flatFolder)) {
      RetriedFiles.deleteIfExists(file);
    }
    RetriedFiles.deleteIfExists(flatFolder);
  }

  private static List<Path> contents(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.toList();
    }
  }
}
