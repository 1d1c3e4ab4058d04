package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.temhorn.formats.BadInputException;

/** Gathers the mistakes in one file, so that the user sees them all at once. */
final class Mistakes {
  private static final int MOST_SHOWN = 30;

  private record Mistake(int line, String message) {}

  private final Path file;
  private final boolean isCodePage;
  private final Set<Mistake> shown = new LinkedHashSet<>();
  private int hidden;

  Mistakes(Path file, boolean isCodePage) {
    this.file = file;
    this.isCodePage = isCodePage;
  }

  /** The key may be empty, for a mistake that belongs to none. */
  void add(int line, String key, String message) {
    if (shown.size() < MOST_SHOWN) {
      boolean isGuess = isCodePage && (key + message).chars().anyMatch(c -> c > 127);
      String advice = isGuess ? " (read as Windows-1252; try saving the file as UTF-8)" : "";
      shown.add(new Mistake(line, describe(line, key, message + advice)));
    } else {
      hidden++;
    }
  }

  /** For a mistake after which nothing more can be read. */
  BadInputException fatal(int line, String message) {
    add(line, "", message);
    return all();
  }

  String describe(int line, String key, String message) {
    return file + ":" + line + ": " + (key.isEmpty() ? "" : key + ": ") + message;
  }

  void throwIfAny() {
    if (!shown.isEmpty()) {
      throw all();
    }
  }

  private BadInputException all() {
    String lines =
        shown.stream()
            .sorted(Comparator.comparingInt(Mistake::line))
            .map(Mistake::message)
            .collect(Collectors.joining("\n"));
    return new BadInputException(
        hidden == 0 ? lines : lines + "\n" + file + ": and " + hidden + " more mistakes");
  }
}
