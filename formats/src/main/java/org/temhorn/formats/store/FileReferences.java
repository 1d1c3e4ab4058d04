package org.temhorn.formats.store;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.TextFile;
import org.temhorn.formats.text.Typography;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.ScalarEvent;

/** The tables that a YAML file names, without which it would describe another horn or none. */
final class FileReferences {
  private static final int MOST_MEGABYTES = 1;

  private FileReferences() {}

  /**
   * Each file by the text that names it. Any value that names an existing file counts, so that no
   * key can be forgotten here. A file that is not YAML names none.
   */
  static Map<String, Path> of(Path file) {
    Map<String, Path> named = new LinkedHashMap<>();
    if (!file.toString().matches("(?is).*\\.ya?ml") || !Files.isRegularFile(file)) {
      return named;
    }
    try {
      String text = TextFile.load(file, MOST_MEGABYTES).text().replace('\t', ' ');
      for (var event : new Yaml().parse(new StringReader(text))) {
        if (event instanceof ScalarEvent scalar) {
          beside(file, scalar.getValue()).ifPresent(table -> named.put(scalar.getValue(), table));
        }
      }
      return named;
    } catch (BadInputException | YAMLException unfinishedEdit) {
      return named;
    }
  }

  /** The file, and then those that it names. */
  static List<Path> withTables(Path file) {
    return Stream.concat(Stream.of(file), of(file).values().stream()).toList();
  }

  private static Optional<Path> beside(Path file, String name) {
    try {
      return Optional.of(file.resolveSibling(Typography.plain(name).replace('\\', '/')).normalize())
          .filter(Files::isRegularFile);
    } catch (InvalidPathException notAName) {
      return Optional.empty();
    }
  }
}
