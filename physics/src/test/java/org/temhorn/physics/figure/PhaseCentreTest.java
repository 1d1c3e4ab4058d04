package org.temhorn.physics.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhaseCentreTest {
  /** A source at (y, z) leads the origin by k (z cos θ + y sin θ), whatever its pattern. */
  @ParameterizedTest
  @CsvSource({"1e9, 0, 0.04, 0, 0", "18e9, 0, 0.25, 40, 0", "7e9, 0.03, -0.02, 6, 0.2"})
  void findsADisplacedSource(double frequency, double y, double z, double order, double tilt) {
    double k = 2 * Math.PI * frequency / 299_792_458;
    DoubleFunction<Complex> field =
        angle ->
            ComplexUtils.polar2Complex(
                Math.pow(Math.cos(angle - tilt), order),
                1 + k * (z * Math.cos(angle) + y * Math.sin(angle)));
    assertThat(PhaseCentre.of(field, frequency, 0.25)).isCloseTo(z, within(1e-6));
  }

  /** A weak second source ripples a wide beam by 3 dB, and the fit must still span all of it. */
  @Test
  void aRippleOnTheBeamDoesNotCarryTheCentreOff() {
    double k = 2 * Math.PI * 12e9 / 299_792_458;
    DoubleFunction<Complex> field =
        angle ->
            ComplexUtils.polar2Complex(1, k * 0.01 * Math.cos(angle))
                .multiply(
                    ComplexUtils.polar2Complex(0.2, 0.6)
                        .multiply(Math.cos(k * 0.15 * Math.sin(angle)))
                        .add(1));
    assertThat(PhaseCentre.of(field, 12e9, 0.3)).isCloseTo(0.01, within(0.002));
  }

  @Test
  void aNullOnBoresightHasNoCentre() {
    assertThat(PhaseCentre.of(angle -> new Complex(Math.sin(angle)), 1e9, 0.1)).isNaN();
  }
}
