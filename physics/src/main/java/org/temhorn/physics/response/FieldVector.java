package org.temhorn.physics.response;

import org.apache.commons.math3.complex.Complex;

/** The three components of a field, as rms phasors. */
public record FieldVector(Complex x, Complex y, Complex z) {
  public double magnitude() {
    return Math.hypot(Math.hypot(x.abs(), y.abs()), z.abs());
  }
}
