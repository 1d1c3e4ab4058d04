package org.temhorn.physics.response;

import org.apache.commons.math3.complex.Complex;

/** S11 at the first station against the port's impedance, at rising frequencies. */
public final class Reflection {
  private final double[] frequencies;
  private final float[] real;
  private final float[] imaginary;

  /** Keeps the arrays without copying them, so they must not change afterwards. */
  public Reflection(double[] frequencies, float[] real, float[] imaginary) {
    this.frequencies = frequencies;
    this.real = real;
    this.imaginary = imaginary;
  }

  public int size() {
    return frequencies.length;
  }

  public double frequency(int index) {
    return frequencies[index];
  }

  public Complex s11(int index) {
    return new Complex(real[index], imaginary[index]);
  }

  public double magnitude(int index) {
    double re = real[index];
    double im = imaginary[index];
    return Math.sqrt(re * re + im * im);
  }
}
