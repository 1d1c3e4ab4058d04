package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Listing and removing folders, on disks that macOS has written to as well. */
final class Folders {
  private Folders() {}

  /** In order of name; nothing if there is no such folder. */
  static List<Path> contents(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.sorted().toList();
    }
  }

  /** On a foreign disk macOS gives each file a twin, which moves and vanishes along with it. */
  static boolean isFinderData(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith("._") || name.equals(".DS_Store");
  }

  static void deleteFlat(Path flatFolder) throws IOException {
    for (Path file : contents(flatFolder)) {
      RetriedFiles.deleteIfExists(file);
    }
    RetriedFiles.deleteIfExists(flatFolder);
  }

  /** Also deletes the folders that this leaves empty, up to the root but not the root itself. */
  static void deleteWithEmptyParents(Path root, Path file) throws IOException {
    RetriedFiles.deleteIfExists(file);
    Path parent = file.getParent();
    if (parent != null
        && !parent.equals(root)
        && !Files.isSymbolicLink(parent)
        && contents(parent).stream().allMatch(Folders::isFinderData)) {
      deleteFlat(parent);
      deleteWithEmptyParents(root, parent);
    }
  }

  /** The first of {@code STEM-1}, {@code STEM-2} and so on that the folder does not hold. */
  static Path unused(Path folder, String stem) {
    int number = 1;
    while (Files.exists(folder.resolve(stem + "-" + number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    return folder.resolve(stem + "-" + number);
  }

  static Path parentOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
