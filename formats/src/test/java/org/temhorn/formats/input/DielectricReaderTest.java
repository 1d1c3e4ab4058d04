package org.temhorn.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Backing;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.PlateSide;

class DielectricReaderTest {
  private static final String HORN = "length: 50 mm\nflare_angle: 40 deg\ndielectrics:\n";
  private static final String SPACER = "  - {shape: fill, from: -3 mm, to: 0 mm, material: ptfe}\n";
  private static final String LOFT = HORN + "  - {shape: loft, sections: other.csv, material: pla}";
  private static final List<LoftSection> SECTIONS =
      List.of(
          LoftSection.rectangle(0.052, 0.032, -0.016, 0.016),
          LoftSection.rectangle(0.06, 0.013, -0.0065, 0.0065));

  @TempDir Path folder;

  @BeforeEach
  void writeTable() throws IOException {
    Samples.write(folder, "loft-v3.csv", Samples.resource("loft-v3.csv"));
  }

  private HornFile read(String text) throws IOException {
    return HornReader.readYaml(Samples.write(folder, "horn.yaml", text), warning -> {});
  }

  @Test
  void readsVersionThree() throws IOException {
    Assembly horn = read(Samples.resource("horn-v3.yaml")).assembly();
    assertThat(horn.thickness()).isEqualTo(0.5e-3);
    assertThat(horn.dielectrics())
        .containsExactly(
            Fill.of(-0.003, 0, Material.named("ptfe")),
            Fill.of(0, 0.04, Material.of(2.7, 0.01)).withWidth(0.004),
            Backing.of(PlateSide.UPPER, 0, 0.0016, Material.named("fr4")),
            Loft.of(SECTIONS, Material.named("pla").withInfill(0.5)));
  }

  @Test
  void aSweepKeepsTheBodiesAndMayVaryTheThickness() throws IOException {
    HornFile horn = read(Samples.resource("horn-v3.yaml"));
    Assembly varied =
        horn.with(HornParameter.LENGTH, 0.045).with(HornParameter.THICKNESS, 2e-4).assembly();
    assertThat(varied.thickness()).isEqualTo(2e-4);
    assertThat(varied.dielectrics()).isEqualTo(horn.assembly().dielectrics());
    assertThatThrownBy(
            () ->
                horn.with(HornParameter.LENGTH, 0.07)
                    .with(HornParameter.FLARE_ANGLE, 0.3)
                    .assembly())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("dielectric 4 (loft) cuts through");
  }

  @Test
  void aLoftsTableMayComeFromASpreadsheet() throws IOException {
    Samples.write(
        folder,
        "other.csv",
        """
        A lens
        Z (cm);Section;X (mm);Y (mm)
        5,2;rear;0;-16
        5,2;;16;-16
        5,2;;16;16
        5,2;;0;16

        6;nose;0;-6,5
        6;;6,5;-6,5
        6;;6,5;6,5
        6;;0;6,5
        """);
    assertThat(read(LOFT).assembly().lofts().get(0).sections()).isEqualTo(SECTIONS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2,0,6.5,60 | '' | other.csv:6: expected four corners in section '2', found 3
      2,0,6.5,60 | 2,0,6,5,60 | other.csv:9: expected 4 cells
      1,16,16,52 | 1,16,wide,52 | other.csv:4: y_mm: expected a number
      x_mm | x | other.csv:3: x: '16' lacks a unit
      section, | part, | expected a loft's table
      2,6.5,6.5,60 | 2,0,-9,60 | horn.yaml:4: dielectric 1 (loft) is twisted
      """)
  void aBadTableIsRefused(String good, String bad, String message) throws IOException {
    Samples.write(folder, "other.csv", Samples.resource("loft-v3.csv").replace(good, bad));
    assertThatThrownBy(() -> read(LOFT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shape: fill, from: -1 mm, to: 9 mm, material: pla | (fill) overlaps dielectric 1 (fill)
      shape: fill, from: 1 mm, to: 9 mm, material: wood | unknown material 'wood'; expected ptfe, hdpe
      shape: fill, from: 1 mm, to: 9 mm, permittivity: 0.9 | permittivity: expected a plain number from 1
      shape: fill, from: 1 mm, to: 9 mm | material: missing
      shape: fill, from: 9 mm, to: 1 mm, material: pla | must lie beyond its
      shape: fill, from: 60 mm, to: 70 mm, material: pla | lies beyond the plates
      shape: fill, from: 1 mm, to: 9 mm, thickness: 1 mm, material: pla | a fill has no thickness
      shape: fill, from: 1 mm, to: 9 mm, material: pla, infill: 0 % | infill: expected
      shape: backing, from: 0 mm, thickness: 1 mm, material: pla | plate: missing
      shape: loft, sections: none.csv, material: pla | no such file
      shape: lens, material: pla | expected fill, backing or loft
      """)
  void aBadBodyIsNamedWithItsLine(String body, String message) {
    assertThatThrownBy(() -> read(HORN + SPACER + "  - {" + body + "}"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("horn.yaml:5: dielectric 2", message);
  }
}
