package org.temhorn.physics.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the tests' own files. */
public final class Resources {
  private Resources() {}

  /** The rows of a table below its heading. An empty cell is NaN. */
  public static List<double[]> numbers(String path) {
    return cells(path).stream()
        .map(row -> Arrays.stream(row).mapToDouble(Resources::number).toArray())
        .toList();
  }

  static List<String[]> cells(String path) {
    return text(path).orElseThrow().lines().skip(1).map(line -> line.split(",")).toList();
  }

  static Optional<String> text(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
