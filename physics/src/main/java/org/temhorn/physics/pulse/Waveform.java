package org.temhorn.physics.pulse;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.temhorn.physics.response.Band;

/** An incident pulse with a peak of 1 V near the time 0. */
public sealed interface Waveform {
  /** The Fourier transform, in volts a hertz. */
  Complex spectrum(double frequency);

  /** The integral of the voltage squared. */
  double energy();

  /** From its start to its end in seconds, beyond the spread that a band's width alone causes. */
  double duration();

  /** The default pulse: its spectrum is sin²(π (f − low) / (high − low)) inside the band. */
  record SineSquared(Band band) implements Waveform {
    @Override
    public Complex spectrum(double frequency) {
      double width = band.high() - band.low();
      double sine = Math.sin(Math.PI * (frequency - band.low()) / width);
      return band.contains(frequency) ? new Complex(sine * sine / width) : Complex.ZERO;
    }

    @Override
    public double energy() {
      return 0.75 / (band.high() - band.low());
    }

    @Override
    public double duration() {
      return 0;
    }
  }

  /**
   * A Gaussian of one sign.
   *
   * @param width at half its height
   */
  record Gaussian(double width) implements Waveform {
    private static final double WIDTH_IN_SIGMAS = Math.sqrt(8 * Math.log(2));

    /** The one whose spectrum has fallen by 20 dB at the top of a band. */
    public static Gaussian fitting(Band band) {
      return new Gaussian(WIDTH_IN_SIGMAS * Math.sqrt(Math.log(10) / 2) / (Math.PI * band.high()));
    }

    @Override
    public Complex spectrum(double frequency) {
      double sigma = width / WIDTH_IN_SIGMAS;
      double turn = Math.PI * sigma * frequency;
      return new Complex(sigma * Math.sqrt(2 * Math.PI) * Math.exp(-2 * turn * turn));
    }

    @Override
    public double energy() {
      return width / WIDTH_IN_SIGMAS * Math.sqrt(Math.PI);
    }

    @Override
    public double duration() {
      return 3 * width;
    }
  }

  /**
   * The derivative of a Gaussian.
   *
   * @param width from its positive peak to its negative one
   */
  record Monocycle(double width) implements Waveform {
    /** The one whose spectrum is as strong at one end of a band as at the other. */
    public static Monocycle fitting(Band band) {
      double squares = band.high() * band.high() - band.low() * band.low();
      return new Monocycle(Math.sqrt(2 * Math.log(band.high() / band.low()) / squares) / Math.PI);
    }

    @Override
    public Complex spectrum(double frequency) {
      double turn = Math.PI * width * frequency;
      return new Complex(
          0, width / 2 * turn * Math.sqrt(2 * Math.PI * Math.E) * Math.exp(-turn * turn / 2));
    }

    @Override
    public double energy() {
      return Math.E * Math.sqrt(Math.PI) * width / 4;
    }

    @Override
    public double duration() {
      return 4 * width;
    }
  }

  /** Samples at even steps, moved and scaled so that the largest is ±1 V at the time 0. */
  final class Sampled implements Waveform {
    /** Quiet ends, below this share of the peak, would only lengthen the time to be followed. */
    private static final double QUIET = 1e-4;

    private final double step;
    private final double[] volts;
    private final int peak;

    /**
     * @param step in seconds
     */
    public Sampled(double step, double[] samples) {
      double highest = Arrays.stream(samples).map(Math::abs).max().orElse(0);
      if (!(step > 0 && highest > 0 && Double.isFinite(step + highest))) {
        throw new IllegalArgumentException("a waveform needs a step and a sample that is not zero");
      }
      int[] loud =
          IntStream.range(0, samples.length)
              .filter(i -> Math.abs(samples[i]) > QUIET * highest)
              .toArray();
      this.step = step;
      volts =
          Arrays.stream(samples, loud[0], loud[loud.length - 1] + 1)
              .map(sample -> sample / highest)
              .toArray();
      peak =
          Arrays.stream(loud).filter(i -> Math.abs(samples[i]) == highest).min().orElseThrow()
              - loud[0];
    }

    /** Samples say nothing of frequencies above this. */
    public double highestFrequency() {
      return 0.5 / step;
    }

    @Override
    public Complex spectrum(double frequency) {
      double turn = 2 * Math.PI * frequency * step;
      Complex back = ComplexUtils.polar2Complex(1, -turn);
      Complex sum = Complex.ZERO;
      for (int i = volts.length - 1; i >= 0 && frequency <= highestFrequency(); i--) {
        sum = sum.multiply(back).add(volts[i]);
      }
      return sum.multiply(ComplexUtils.polar2Complex(step, turn * peak));
    }

    @Override
    public double energy() {
      return step * Arrays.stream(volts).map(volt -> volt * volt).sum();
    }

    @Override
    public double duration() {
      return step * (volts.length - 1);
    }
  }
}
