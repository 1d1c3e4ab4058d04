package org.temhorn.cli.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --out} option, as a picocli mixin. */
final class OutOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: a folder under results/, named after the input).")
  private @Nullable Path folder;

  /**
   * The folder given, or one named after the input file. The name inside the file is never used.
   */
  Path folderFor(Path input) {
    return folderFor(input, "");
  }

  /** The suffix keeps apart the default folders of two commands that take the same input. */
  Path folderFor(Path input, String suffix) {
    return folder != null ? folder : Path.of("results", stem(input) + suffix);
  }

  /**
   * The file's name without its extension. Every export has a stations.csv, so that one gets its
   * folder's name as a prefix.
   */
  static String stem(Path input) {
    Path file = input.toAbsolutePath().normalize();
    String name = String.valueOf(file.getFileName());
    String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    Path parent = file.getParent();
    if (stem.equals("stations") && parent != null && parent.getFileName() != null) {
      return parent.getFileName() + "-" + stem;
    }
    return stem.replace(".", "").isBlank() ? "horn" : stem;
  }
}
