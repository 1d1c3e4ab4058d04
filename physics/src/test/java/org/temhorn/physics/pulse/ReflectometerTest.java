package org.temhorn.physics.pulse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.response.Band;

class ReflectometerTest {
  private static final Band BAND = new Band(2e9, 12e9);

  @Test
  void findsEachReflectionAtItsDistanceAndNoneOfThePulsesSkirts() {
    double[] frequencies = BAND.evenly(61);
    Reflectometer reflectometer =
        new Reflectometer(
            BAND,
            frequencies.length,
            i -> echo(0.3, 0, frequencies[i]).subtract(echo(0.1, 0.183, frequencies[i])));
    List<Reflectometer.Echo> echoes = reflectometer.echoes(0.4);
    assertThat(echoes).hasSize(2);
    assertThat(echoes.get(0).distance()).isCloseTo(0, within(1e-4));
    assertThat(echoes.get(0).level()).isCloseTo(0.3, within(1e-3));
    assertThat(echoes.get(1).distance()).isCloseTo(0.183, within(2e-4));
    assertThat(echoes.get(1).level()).isCloseTo(0.1, within(1e-3));
    assertThat(reflectometer.level(reflectometer.resolution() / 2)).isCloseTo(0.15, within(1e-3));
  }

  private static Complex echo(double level, double distance, double frequency) {
    return ComplexUtils.polar2Complex(level, -4 * Math.PI * frequency * distance / 299_792_458);
  }
}
