package org.temhorn.formats.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.LinearTaper;

class StoredResultTest {
  @TempDir Path folder;

  @Test
  void theSampleOfVersionOneIsStillRead() throws IOException {
    ExportedHorn horn = read(sample(1)).horn(1);
    assertThat(horn.name()).isEqualTo("Sample");
    assertThat(horn.match().orElseThrow().model()).isEqualTo(ModelKind.FULL_WAVE);
    assertThat(horn.band()).isEqualTo(new Band(3e9, 9e9));
    assertThat(horn.portImpedance()).isEqualTo(75);
    assertThat(horn.design().orElseThrow().taper()).isEqualTo(new LinearTaper(0.04));
    assertThat(horn.assembly().stations().orElseThrow().aperture())
        .isEqualTo(new Station(0.05, 0.102, 0.04));
    assertThat(horn.match().orElseThrow().reflection().s11(2)).isEqualTo(new Complex(-0.125, 0));
  }

  /**
   * Scripts rely on this form. A key may be added to the sample; any other change is a new version.
   */
  @Test
  void theWriterStillGivesTheSampleOfItsVersion() throws IOException {
    assertThat(Json.text(ResultJson.tree(BuiltResults.of("Sample")))).isEqualTo(sample(3));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theLaterSamplesGiveEachAssemblyWhole(int version) throws IOException {
    StoredResult stored = read(sample(version));
    RecursiveComparisonConfiguration toRounding =
        RecursiveComparisonConfiguration.builder()
            .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
            .build();
    assertThat(stored.horn(1).assembly())
        .usingRecursiveComparison(toRounding)
        .isEqualTo(BuiltResults.THROUGH);
    assertThat(stored.horn(2).assembly())
        .usingRecursiveComparison(toRounding)
        .isEqualTo(BuiltResults.END);
    assertThat(stored.horn(1).tolerances().cut()).isCloseTo(0.3e-3, within(1e-12));
    assertThat(stored.horn(1).match().orElseThrow().reflection().s11(1))
        .isEqualTo(new Complex(0, 0.25));
  }

  @Test
  void aNameComesBackAsItWasTyped() throws IOException {
    String name = "3–9\u00A0GHz ＂＼ \u2028 \"Ω\" 📡";
    assertThat(StoredResult.read(Results.write(folder, name)).horn(1).name()).isEqualTo(name);
  }

  @Test
  void everyTaperReadsBack() throws IOException {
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
        "1 ~ \"format_version\": 1 ~ \"format_version\": 4 ~ format_version: a newer temhorn wrote version 4",
        "1 ~ \"format_version\": 1 ~ \"format_version\": 2.5 ~ format_version: expected a whole number",
        "1 ~ \"format_version\" ~ \"version\" ~ format_version: missing",
        "1 ~ \"format_version\": 1, ~ \"format_version\": 1 ~ result.json:3: damaged JSON",
        "1 ~ \"complete\" ~ \"seed\" ~ Duplicate field 'seed'",
        "1 ~ [ 0, 2, 7 ] ~ [ 0, -2, 7 ] ~ candidates[0].stations_mm[1]: a station needs",
        "1 ~ [ 0, 2, 7 ] ~ [ -10, 2, 7 ] ~ stations_mm[1]: expected a z beyond",
        "1 ~ [ 0, 2, 7 ] ~ [ 0, 2, 1e-9 ] ~ stations_mm[1]: expected a gap and a width",
        "1 ~ [ 3, 6, 9 ] ~ [ 3, 6 ] ~ s11.re: expected a list of 2 values",
        "1 ~ \"rank\": 1 ~ \"rank\": 4 ~ candidates[0].rank: expected 1",
        "2 ~ \"z_mm\": -8 ~ \"z_mm\": -80 ~ candidates[0].plates_mm: ",
        "2 ~ \"through\", ~ \"side\", ~ candidates[0].connector.mount: expected one of end, through",
        "2 ~ [ 40, 21, 50, 120 ] ~ [ 40, 21, 50 ] ~ plates_mm.upper[2]: expected a list of 4",
        "2 ~ [ 40, 21, 50, 120 ] ~ [ 0, 1, 50, 0 ] ~ plates_mm.upper[2]: expected a place other",
        "2 ~ \"cut_mm\": 0.3 ~ \"cut_mm\": -1 ~ spec.build: a tolerance",
      })
  void damageIsNamedByItsPlace(int version, String sound, String damaged, String message) {
    assertThatThrownBy(() -> read(sample(version).replace(sound, damaged)).horn(1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private StoredResult read(String text) throws IOException {
    Files.writeString(folder.resolve("result.json"), text);
    return StoredResult.read(folder);
  }

  private static String sample(int version) throws IOException {
    try (InputStream stream =
        StoredResultTest.class.getResourceAsStream("result-v" + version + ".json")) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
