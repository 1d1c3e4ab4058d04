package org.temhorn.physics.pulse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.response.Band;

/** Each spectrum against samples of the pulse's formula in time. */
class WaveformTest {
  private static final Band BAND = new Band(2e9, 10e9);
  private static final double WIDTH = 80e-12;

  @Test
  void aGaussianIsHalfAsHighAtHalfItsWidth() {
    assertSame(
        new Waveform.Gaussian(WIDTH), time -> Math.pow(2, -Math.pow(2 * time / WIDTH, 2)), 0);
  }

  /** Samples are timed from their first peak, which is half the width early. */
  @Test
  void aMonocyclePeaksHalfItsWidthEitherSide() {
    DoubleUnaryOperator shape =
        time -> -2 * time / WIDTH * Math.exp(0.5 - 2 * Math.pow(time / WIDTH, 2));
    assertSame(new Waveform.Monocycle(WIDTH), shape, WIDTH / 2);
  }

  @Test
  void widthsAreFittedToTheBand() {
    Waveform gaussian = Waveform.Gaussian.fitting(BAND);
    assertThat(gaussian.spectrum(10e9).abs() / gaussian.spectrum(0).abs())
        .isCloseTo(0.1, within(1e-9));
    Waveform monocycle = Waveform.Monocycle.fitting(BAND);
    assertThat(monocycle.spectrum(10e9).abs() / monocycle.spectrum(2e9).abs())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theEnergyOutsideTheBandFollowsTheErrorFunction() {
    double perHertz = 2 * Math.PI * WIDTH / 2.35482;
    assertThat(new IncidentPulse(new Waveform.Gaussian(WIDTH), BAND, 37).energyOutsideBand())
        .isCloseTo(1 - Erf.erf(2e9 * perHertz, 10e9 * perHertz), within(1e-4));
  }

  @Test
  void theDefaultPulsePeaksAtOneVoltAndStaysInItsBand() {
    IncidentPulse pulse = new IncidentPulse(new Waveform.SineSquared(BAND), BAND, 37);
    assertThat(pulse.through(i -> Complex.ONE).value(0)).isCloseTo(1, within(1e-9));
    assertThat(pulse.energyOutsideBand()).isCloseTo(0, within(1e-9));
  }

  private static void assertSame(Waveform waveform, DoubleUnaryOperator volts, double delay) {
    double step = WIDTH / 20;
    Waveform sampled =
        new Waveform.Sampled(
            step,
            IntStream.rangeClosed(-500, 500)
                .mapToDouble(i -> 3 * volts.applyAsDouble(i * step))
                .toArray());
    assertThat(waveform.energy() / sampled.energy()).isCloseTo(1, within(1e-6));
    for (double frequency : BAND.evenly(5)) {
      Complex delayed =
          waveform
              .spectrum(frequency)
              .multiply(ComplexUtils.polar2Complex(1, -2 * Math.PI * frequency * delay));
      assertThat(delayed.subtract(sampled.spectrum(frequency)).abs()).isLessThan(1e-4 * WIDTH);
    }
  }
}
