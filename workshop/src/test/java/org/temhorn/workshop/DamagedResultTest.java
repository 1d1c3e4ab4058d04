package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.result.ExportedHorn;
import org.temhorn.formats.result.StoredResult;
import org.temhorn.physics.geometry.Assembly;

class DamagedResultTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anyChangedByteGivesFilesOrANamedError(int version) throws IOException {
    byte[] sample;
    try (InputStream stream =
        StoredResult.class.getResourceAsStream("result-v" + version + ".json")) {
      sample = stream.readAllBytes();
    }
    Files.write(folder.resolve("result.json"), sample);
    Assembly sound = StoredResult.read(folder).horn(1).assembly();
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = sample.clone();
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : "09-e.,]".charAt(random.nextInt(7)));
      Files.write(folder.resolve("result.json"), bytes);
      try {
        ExportedHorn horn = StoredResult.read(folder).horn(1);
        // Exports are slow, and most changes leave the horn as it was.
        if (!horn.assembly().equals(sound)) {
          assertThat(Exports.files(horn).values())
              .noneMatch(file -> new String(file, StandardCharsets.UTF_8).contains("NaN"));
        }
      } catch (BadInputException error) {
        assertThat(error).hasMessageStartingWith(folder.resolve("result.json") + ":");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }
}
