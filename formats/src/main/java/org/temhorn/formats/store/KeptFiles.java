package org.temhorn.formats.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.temhorn.formats.text.TextFile;

/** Copies of files that a new run would destroy, which still find the tables that they name. */
final class KeptFiles {
  private KeptFiles() {}

  /**
   * Copies the files into a new subfolder, each in the same place relative to the others.
   *
   * @return each copy by its original
   */
  static Map<Path, Path> copy(Path folder, Set<Path> files) throws IOException {
    Path common = folder;
    List<Path> reachable =
        files.stream().filter(file -> !isOnlyNamedInFull(file, files, folder)).toList();
    for (Path file : reachable) {
      while (!file.startsWith(common)) {
        common = Folders.parentOf(common);
      }
    }
    Path kept = Folders.unused(folder, "kept");
    Map<Path, Path> copies = new LinkedHashMap<>();
    for (Path file : reachable) {
      Path copy = kept.resolve(common.relativize(file));
      Files.createDirectories(Folders.parentOf(copy));
      DurableFile.write(copy, withRelativeNames(file, folder));
      copies.put(file, copy);
    }
    return copies;
  }

  /** Such a table lies outside the folder, and the copies find it where it is. */
  private static boolean isOnlyNamedInFull(Path table, Set<Path> files, Path folder) {
    return !table.startsWith(folder)
        && files.stream()
            .flatMap(file -> FileReferences.of(file).entrySet().stream())
            .noneMatch(named -> named.getValue().equals(table) && !isFullPath(named.getKey()));
  }

  /** A full path into the folder would lead from the copy to the new run's table. */
  private static byte[] withRelativeNames(Path file, Path folder) throws IOException {
    Map<String, Path> tables = FileReferences.of(file);
    tables
        .entrySet()
        .removeIf(named -> !isFullPath(named.getKey()) || !named.getValue().startsWith(folder));
    byte[] content = Files.readAllBytes(file);
    if (tables.isEmpty()) {
      return content;
    }
    String text = TextFile.decode(file, content).text();
    for (Map.Entry<String, Path> named : tables.entrySet()) {
      text =
          text.replace(named.getKey(), Inventory.nameOf(Folders.parentOf(file), named.getValue()));
    }
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isFullPath(String name) {
    return Path.of(name).isAbsolute();
  }
}
