package org.temhorn.physics.internal.line;

/** A reflection coefficient that changes in place, so that a sweep allocates nothing. */
public final class MutableReflection {
  /** Keeps a total reflection below one after it is rounded to single precision. */
  private static final double MOST_POWER = 1 - 1e-6;

  private double re;
  private double im;

  public double re() {
    return re;
  }

  public double im() {
    return im;
  }

  public double magnitude() {
    return Math.min(Math.sqrt(re * re + im * im), MOST_POWER);
  }

  public void set(double re, double im) {
    this.re = re;
    this.im = im;
  }

  void setRatio(double topRe, double topIm, double bottomRe, double bottomIm) {
    double scale = 1 / (bottomRe * bottomRe + bottomIm * bottomIm);
    set(
        (topRe * bottomRe + topIm * bottomIm) * scale,
        (topIm * bottomRe - topRe * bottomIm) * scale);
  }

  /**
   * Puts a lossless obstacle in front. A small echo simply adds, and no echo, however large, takes
   * the reflection beyond one.
   */
  public void addEcho(double echoRe, double echoIm) {
    double norm = Math.sqrt(1 + echoRe * echoRe + echoIm * echoIm);
    setRatio(
        norm * re + echoRe,
        norm * im + echoIm,
        norm + echoRe * re + echoIm * im,
        echoRe * im - echoIm * re);
  }

  /** Puts a step of impedance in front, which by itself would reflect this much. */
  public void addStep(double step) {
    setRatio(re + step, im, 1 + step * re, step * im);
  }

  /** Writes the value in single precision. */
  public void store(float[] real, float[] imaginary, int index) {
    double scale = re * re + im * im > MOST_POWER ? MOST_POWER : 1;
    real[index] = (float) (re * scale);
    imaginary[index] = (float) (im * scale);
  }
}
