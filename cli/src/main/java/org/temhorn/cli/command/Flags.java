package org.temhorn.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.temhorn.formats.BadInputException;

/** Reads the values of a command's options, and reports all their mistakes at once. */
final class Flags {
  private final List<String> mistakes = new ArrayList<>();

  /** Names the place in the message of any mistake. */
  static <T> T at(String place, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException mistake) {
      throw new BadInputException(place + ": " + mistake.getMessage());
    }
  }

  /** Empty if the option was not given, or was given wrongly. */
  <T> Optional<T> read(String name, @Nullable String text, Function<String, T> reader) {
    return text == null ? Optional.empty() : read(() -> at(name, () -> reader.apply(text)));
  }

  /** For a reader whose messages name their own place, as those of a file do. */
  <T> Optional<T> read(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (BadInputException mistake) {
      mistakes.add(String.valueOf(mistake.getMessage()));
      return Optional.empty();
    }
  }

  /** Notes a mistake that lies between options, and not in one value. */
  void refuse(String message) {
    mistakes.add(message);
  }

  void throwIfAny() {
    if (!mistakes.isEmpty()) {
      throw new BadInputException(String.join("\n", mistakes));
    }
  }
}
