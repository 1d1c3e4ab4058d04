package org.temhorn.optimizer.internal.quick;

/** A complex number for inner loops, without the checks for infinities that a library's has. */
record Phasor(double re, double im) {

  static final Phasor ONE = new Phasor(1, 0);

  static Phasor imaginary(double im) {
    return new Phasor(0, im);
  }

  Phasor plus(Phasor other) {
    return new Phasor(re + other.re, im + other.im);
  }

  Phasor minus(Phasor other) {
    return new Phasor(re - other.re, im - other.im);
  }

  Phasor times(double factor) {
    return new Phasor(re * factor, im * factor);
  }

  Phasor times(Phasor other) {
    return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Phasor over(Phasor other) {
    return times(new Phasor(other.re, -other.im)).times(1 / other.squared());
  }

  double squared() {
    return re * re + im * im;
  }
}
