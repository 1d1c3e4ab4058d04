package org.temhorn.physics.pulse;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.temhorn.physics.response.Band;

/**
 * A signal with no energy outside a band, from its spectrum at even steps across that band. Its
 * envelope repeats with a period of one over the step.
 */
public final class BandSignal {
  /** Samples of the envelope in one over the bandwidth, where a peak is looked for. */
  private static final int SCAN_DENSITY = 4;

  private static final int PEAK_REFINEMENTS = 3;

  private final Band band;
  private final double step;
  private final double[] real;
  private final double[] imaginary;

  /**
   * @param spectrum by the index into {@code band.evenly(points)}
   */
  public BandSignal(Band band, int points, IntFunction<Complex> spectrum) {
    if (points < 2 || band.isSingle()) {
      throw new IllegalArgumentException("a signal needs a range of frequencies");
    }
    this.band = band;
    step = (band.high() - band.low()) / (points - 1);
    real = new double[points];
    imaginary = new double[points];
    for (int i = 0; i < points; i++) {
      Complex value = spectrum.apply(i);
      double trapezoid = i == 0 || i == points - 1 ? 0.5 : 1;
      real[i] = trapezoid * value.getReal();
      imaginary[i] = trapezoid * value.getImaginary();
    }
  }

  public double period() {
    return 1 / step;
  }

  /** The real signal at a time in seconds. */
  public double value(double time) {
    return analytic(time).getReal();
  }

  /** The real signal, with its Hilbert transform as the imaginary part. */
  public Complex analytic(double time) {
    return baseband(time).multiply(ComplexUtils.polar2Complex(1, 2 * Math.PI * band.low() * time));
  }

  /** The magnitude of the analytic signal. */
  public double envelope(double time) {
    return Math.sqrt(power(time));
  }

  /** When the envelope is highest, from one time to another. */
  public double peakTime(double from, double to) {
    int steps =
        (int) Math.max(2, Math.ceil((to - from) * (band.high() - band.low()) * SCAN_DENSITY));
    double spacing = (to - from) / steps;
    double[] powers = new double[steps + 1];
    double highest = 0;
    for (int i = 0; i <= steps; i++) {
      powers[i] = power(from + i * spacing);
      highest = Math.max(highest, powers[i]);
    }
    double best = from;
    double bestPower = powers[0];
    for (int i = 0; i <= steps; i++) {
      boolean isPeak =
          powers[i] >= powers[Math.max(i - 1, 0)] && powers[i] >= powers[Math.min(i + 1, steps)];
      // The scan can miss a narrow peak's top by a decibel, so its near rivals are refined too.
      if (isPeak && powers[i] > 0.7 * highest) {
        double time = Math.min(Math.max(refined(from + i * spacing, spacing), from), to);
        double power = power(time);
        if (power > bestPower) {
          best = time;
          bestPower = power;
        }
      }
    }
    return best;
  }

  /** The vertex of ever narrower parabolas, so that a peak's time is smooth in the spectrum. */
  private double refined(double near, double spacing) {
    double time = near;
    double reach = spacing / 2;
    for (int i = 0; i < PEAK_REFINEMENTS; i++) {
      double before = power(time - reach);
      double after = power(time + reach);
      double curvature = 2 * power(time) - before - after;
      if (curvature > 0) {
        time += reach * Math.min(Math.max((after - before) / (2 * curvature), -2), 2);
      }
      reach /= 4;
    }
    return time;
  }

  private double power(double time) {
    Complex value = baseband(time);
    return value.getReal() * value.getReal() + value.getImaginary() * value.getImaginary();
  }

  /** Twice the inverse Fourier integral over positive frequencies, less the carrier, by Horner. */
  private Complex baseband(double time) {
    double cos = Math.cos(2 * Math.PI * step * time);
    double sin = Math.sin(2 * Math.PI * step * time);
    double re = 0;
    double im = 0;
    for (int i = real.length - 1; i >= 0; i--) {
      double turned = re * cos - im * sin + real[i];
      im = re * sin + im * cos + imaginary[i];
      re = turned;
    }
    return new Complex(2 * step * re, 2 * step * im);
  }
}
