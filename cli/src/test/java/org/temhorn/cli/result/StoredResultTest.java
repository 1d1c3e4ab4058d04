package org.temhorn.cli.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.cli.BadInputException;
import org.temhorn.cli.export.ExportedHorn;
import org.temhorn.cli.export.Exports;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.LinearTaper;

class StoredResultTest {
  @TempDir Path folder;

  @Test
  void theSampleOfVersionOneIsStillRead() throws IOException {
    ExportedHorn horn = read(sample()).horn(1);
    assertThat(horn.name()).isEqualTo("Sample");
    assertThat(horn.model()).isEqualTo(ModelKind.FULL_WAVE);
    assertThat(horn.band()).isEqualTo(new Band(3e9, 9e9));
    assertThat(horn.portImpedance()).isEqualTo(75);
    assertThat(horn.design().orElseThrow().taper()).isEqualTo(new LinearTaper(0.04));
    assertThat(horn.assembly().stations().orElseThrow().aperture())
        .isEqualTo(new Station(0.05, 0.102, 0.04));
    assertThat(horn.reflection().s11(2)).isEqualTo(new Complex(-0.125, 0));
  }

  /**
   * Scripts rely on this form. A key may be added to the sample; any other change is a new version.
   */
  @Test
  void theWriterStillGivesThatSample() throws IOException {
    assertThat(Json.text(ResultJson.tree(Results.of("Sample", Results.TAPERS.subList(0, 1)))))
        .isEqualTo(sample());
  }

  @Test
  void aNameComesBackAsItWasTyped() {
    String name = "3–9\u00A0GHz ＂＼ \u2028 \"Ω\" 📡";
    assertThat(StoredResult.read(Results.write(folder, name)).horn(1).name()).isEqualTo(name);
  }

  @Test
  void everyTaperReadsBack() {
    StoredResult stored = StoredResult.read(Results.write(folder, "n"));
    for (int i = 0; i < Results.TAPERS.size(); i++) {
      assertThat(stored.horn(i + 1).design().orElseThrow().taper())
          .isEqualTo(Results.TAPERS.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "\"format_version\": 1 ~ \"format_version\": 2 ~ format_version: a newer temhorn wrote version 2",
        "\"format_version\" ~ \"version\" ~ format_version: missing",
        "\"format_version\": 1, ~ \"format_version\": 1 ~ result.json:3: damaged JSON",
        "\"complete\" ~ \"seed\" ~ Duplicate field 'seed'",
        "[ 0, 2, 7 ] ~ [ 0, -2, 7 ] ~ candidates[0].stations_mm[1]: a station needs",
        "[ 0, 2, 7 ] ~ [ -10, 2, 7 ] ~ stations_mm[1]: expected a z beyond",
        "[ 0, 2, 7 ] ~ [ 0, 2, 1e-9 ] ~ stations_mm[1]: expected a gap and a width",
        "[ 3, 6, 9 ] ~ [ 3, 6 ] ~ s11.re: expected a list of 2 values",
        "\"rank\": 1 ~ \"rank\": 4 ~ candidates[0].rank: expected 1",
      })
  void damageIsNamedByItsPlace(String sound, String damaged, String message) {
    assertThatThrownBy(() -> read(sample().replace(sound, damaged)).horn(1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void anyChangedByteGivesFilesOrANamedError() throws IOException {
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] bytes = sample().getBytes(StandardCharsets.UTF_8);
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : "09-e.,]".charAt(random.nextInt(7)));
      Files.write(folder.resolve("result.json"), bytes);
      try {
        assertThat(
                Exports.files(StoredResult.read(folder).horn(1), Exports.USUAL_THICKNESS).values())
            .noneMatch(file -> new String(file, StandardCharsets.UTF_8).contains("NaN"));
      } catch (BadInputException error) {
        assertThat(error).hasMessageStartingWith(folder.resolve("result.json") + ":");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 499);
  }

  private StoredResult read(String text) throws IOException {
    Files.writeString(folder.resolve("result.json"), text);
    return StoredResult.read(folder);
  }

  private static String sample() throws IOException {
    try (InputStream stream = StoredResultTest.class.getResourceAsStream("result-v1.json")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
