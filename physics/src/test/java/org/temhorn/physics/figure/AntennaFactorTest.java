package org.temhorn.physics.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

class AntennaFactorTest {
  /** The EMC tables' rule for 50 ohms: AF = 20 log f[MHz] − G[dBi] − 29.77. */
  @ParameterizedTest
  @CsvSource({"1e9, 1, 30.23", "1e9, 10, 20.23", "1e10, 100, 30.23"})
  void followsTheFiftyOhmRule(double frequency, float directivity, double expected) {
    assertThat(AntennaFactor.of(beam(frequency, directivity, 0), 50))
        .isCloseTo(expected, within(0.01));
  }

  /** A matched half-wave dipole delivers half its open-circuit voltage, E λ / π. */
  @Test
  void aMatchedDipoleHasTwoPiOverItsWavelength() {
    Beam atOneMetre = beam(FreeSpace.LIGHT_SPEED, 1.641f, 0);
    assertThat(AntennaFactor.of(atOneMetre, 73.08))
        .isCloseTo(20 * Math.log10(2 * Math.PI), within(0.01));
  }

  @Test
  void reflectingHalfThePowerAddsThreeDecibels() {
    assertThat(AntennaFactor.of(beam(1e9, 1, Math.sqrt(0.5)), 50)).isCloseTo(33.24, within(0.01));
  }

  private static Beam beam(double frequency, float directivity, double reflection) {
    Cut cut = new Cut(new float[] {directivity, 0, 0, 0, 0});
    return new Beam(frequency, reflection, cut, cut, 0, true);
  }
}
