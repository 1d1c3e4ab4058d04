package org.temhorn.formats.touchstone;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** How two numbers make a complex one, by the names that an option line has for it. */
public enum ComplexFormat {
  RI("real and imaginary parts"),
  MA("magnitude and angle"),
  DB("decibels and angle");

  private final String description;

  ComplexFormat(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** An angle is in degrees, and a magnitude is not negative. */
  public Complex value(double first, double second) {
    return switch (this) {
      case RI -> new Complex(first, second);
      case MA -> ComplexUtils.polar2Complex(first, Math.toRadians(second));
      case DB -> MA.value(Math.pow(10, first / 20), second);
    };
  }
}
