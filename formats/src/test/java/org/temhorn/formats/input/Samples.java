package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.temhorn.formats.BadInputException;

/** Files for the readers' tests. */
final class Samples {
  private static final String SYNTAX = "{}[]:,;-#&*!|>'\"%@<?\\ \n\t.0e";

  private Samples() {}

  static String resource(String name) throws IOException {
    try (InputStream stream = Samples.class.getResourceAsStream(name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The same text as editors, word processors and Windows save it. */
  static List<byte[]> savedEveryWay(String text) {
    List<byte[]> files = new ArrayList<>();
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      files.add(text.getBytes(Charset.forName(encoding)));
      files.add(("\uFEFF" + text.replace("\n", "\r\n")).getBytes(Charset.forName(encoding)));
    }
    files.add(text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
    files.add(text.replace('-', '\u2212').getBytes(StandardCharsets.UTF_8));
    files.add(
        text.replace('-', '–')
            .replace(' ', '\u00a0')
            .replace("deg", "°")
            .getBytes(Charset.forName("windows-1252")));
    return files;
  }

  /**
   * Feeds a reader noise, and a sample with a few bytes changed. Each must give a result or an
   * error that names the file.
   */
  static void assertSurvivesDamage(Path file, String sample, Consumer<Path> reader)
      throws IOException {
    Random random = new Random(6);
    int refused = 0;
    int trials = 500;
    for (int trial = 0; trial < trials; trial++) {
      byte[] bytes = sample.getBytes(StandardCharsets.UTF_8);
      if (trial % 10 == 0) {
        bytes = new byte[random.nextInt(60)];
        random.nextBytes(bytes);
      }
      for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            (byte)
                (random.nextInt(4) == 0
                    ? random.nextInt(256)
                    : SYNTAX.charAt(random.nextInt(SYNTAX.length())));
      }
      Files.write(file, bytes);
      try {
        reader.accept(file);
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage().lines())
            .isNotEmpty()
            .allMatch(line -> line.startsWith(file + ":"));
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 2, trials - 1);
  }
}
