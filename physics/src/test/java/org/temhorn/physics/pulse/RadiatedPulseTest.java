package org.temhorn.physics.pulse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** Transfer functions whose pulses have closed forms. */
class RadiatedPulseTest {
  private static final Band BAND = new Band(2e9, 10e9);

  /** The envelope is the transform of a Hann window, whose third side lobe is at −41.5 dB. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.37e-9, -1.1e-9, 2.25e-9})
  void aPureDelayKeepsThePulse(double delay) {
    RadiatedPulse pulse = pulse(BAND.evenly(37), f -> delayed(f, delay));
    assertThat(pulse.fidelity()).isCloseTo(1, within(1e-6));
    assertThat(pulse.ringing()).isCloseTo(-41.5, within(0.1));
    assertThat(pulse.envelope(1 / 8e9)).isCloseTo(0.5, within(1e-3));
  }

  /** An echo of a tenth, clear of the pulse, takes a hundredth of the energy with it. */
  @Test
  void anEchoRingsAtItsOwnLevel() {
    RadiatedPulse pulse = pulse(BAND.evenly(37), RadiatedPulseTest::withEcho);
    assertThat(pulse.ringing()).isCloseTo(-20, within(0.05));
    assertThat(pulse.fidelity()).isCloseTo(1 / Math.sqrt(1.01), within(1e-4));
  }

  @Test
  void anEarlyArrivalIsNoRinging() {
    RadiatedPulse pulse =
        pulse(BAND.evenly(37), f -> Complex.ONE.add(delayed(f, -0.75e-9).multiply(0.1)));
    assertThat(pulse.ringing()).isLessThan(-40);
  }

  @Test
  void unevenBeamsAreInterpolated() {
    double[] uneven =
        DoubleStream.concat(
                Arrays.stream(BAND.evenly(61)), DoubleStream.of(3.3e9, 6.0001e9, 7.01e9))
            .sorted()
            .toArray();
    assertThat(pulse(uneven, RadiatedPulseTest::withEcho).ringing()).isCloseTo(-20, within(0.1));
  }

  @Test
  void beamsThatDoNotSpanTheBandGiveNoPulse() {
    assertThat(RadiatedPulse.of(beams(BAND.evenly(5), f -> Complex.ONE), BAND)).isEmpty();
    assertThat(RadiatedPulse.of(beams(new Band(2e9, 6e9).evenly(40), f -> Complex.ONE), BAND))
        .isEmpty();
  }

  private static Complex withEcho(double frequency) {
    return delayed(frequency, 0.1e-9).add(delayed(frequency, 1.1e-9).multiply(0.1));
  }

  private static Complex delayed(double frequency, double delay) {
    return ComplexUtils.polar2Complex(1, -2 * Math.PI * frequency * delay);
  }

  private static RadiatedPulse pulse(double[] frequencies, DoubleFunction<Complex> transfer) {
    return RadiatedPulse.of(beams(frequencies, transfer), BAND).orElseThrow();
  }

  private static List<AssemblyBeam> beams(double[] frequencies, DoubleFunction<Complex> transfer) {
    return Arrays.stream(frequencies)
        .mapToObj(
            frequency -> {
              Complex field = transfer.apply(frequency);
              Cut cut = new Cut(new float[] {(float) Math.pow(field.abs(), 2), 0, 0});
              return AssemblyBeam.of(new Beam(frequency, 0, cut, cut, field.getArgument(), true));
            })
        .toList();
  }
}
