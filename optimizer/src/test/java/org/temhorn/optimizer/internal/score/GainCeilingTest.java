package org.temhorn.optimizer.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

class GainCeilingTest {
  private static SpecBuilder asking(double decibels) {
    return Spec.forBand(new Band(2e9, 6e9))
        .require(Figure.REALIZED_GAIN, new Limit.AtLeast(decibels));
  }

  @Test
  void twelveDecibelsAtTwoGigahertzAreBeyondSixtyMillimetresOfApertureOrOfLength() {
    Limit small = new Limit.AtMost(0.06);

    assertThat(
            GainCeiling.warnings(
                asking(12)
                    .require(Figure.WIDTH, small)
                    .require(Figure.HEIGHT, small)
                    .buildAssembly()))
        .singleElement()
        .asString()
        .contains(
            "realized_gain >= 12 dBi is out of reach: at 2 GHz", "aperture of 60 mm by 60 mm");
    assertThat(
            GainCeiling.warnings(asking(12).require(Figure.OVERALL_LENGTH, small).buildAssembly()))
        .hasSize(1);
    assertThat(GainCeiling.warnings(asking(12).buildAssembly())).isEmpty();
    assertThat(GainCeiling.warnings(asking(6).require(Figure.LENGTH, small).buildAssembly()))
        .isEmpty();
  }

  /** The full-wave reference horns built-l50-a75, built-l100-a45 and shaped-10 come nearest. */
  @ParameterizedTest
  @CsvSource({"50, 83, 83, 6.75, 12.02", "100, 87.6, 87.6, 10, 15.90", "119, 64.1, 43, 9, 14.28"})
  void liesAboveWhatRealHornsReach(
      double length, double height, double width, double gigahertz, double directivity) {
    assertThat(
            GainCeiling.decibels(
                length / 1e3, width * height / 1e6, FreeSpace.wavelength(1e9 * gigahertz), false))
        .isBetween(directivity + 1, directivity + 3);
  }
}
