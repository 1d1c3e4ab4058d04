package org.temhorn.physics.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldMapTest {
  /** A level that falls by 4 dB on an ellipse of half axes a and b, whose area is π a b. */
  @ParameterizedTest
  @CsvSource({"0.05, 0.08, 0", "0.15, 0.04, 0.03", "0.02, 0.03, -0.06"})
  void measuresTheEllipseOfAGaussianBeam(double a, double b, double offset) {
    FieldMap map =
        FieldMap.of(
            (x, y) ->
                70 * Math.pow(10, -0.2 * (Math.pow(x / a, 2) + Math.pow((y - offset) / b, 2))),
            0.4,
            0.05);
    FieldMap.UniformArea uniform = map.uniformArea();
    assertThat(map.highest()).isCloseTo(70, within(0.3));
    assertThat(uniform.area() / (Math.PI * a * b)).isCloseTo(1, within(0.02));
    assertThat(uniform.width() / (2 * a)).isCloseTo(1, within(0.01));
    assertThat(uniform.height() / (2 * b)).isCloseTo(1, within(0.01));
    assertThat(uniform.isClipped()).isFalse();
  }

  @Test
  void saysWhenTheAreaRunsOffTheMap() {
    assertThat(FieldMap.of((x, y) -> 1, 0.4, 1).uniformArea().isClipped()).isTrue();
  }
}
