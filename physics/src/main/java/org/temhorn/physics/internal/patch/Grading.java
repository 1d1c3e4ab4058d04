package org.temhorn.physics.internal.patch;

/**
 * Maps a patch's parameter to the fraction of the way across it. A map that comes to rest at a free
 * edge turns polynomials into currents with the edge's inverse square root (Meixner, IEEE Trans. AP
 * 20(4), 1972), so that they converge exponentially there too.
 */
public enum Grading {
  EVEN,
  TO_START,
  TO_END;

  public double fraction(double parameter) {
    return switch (this) {
      case EVEN -> parameter;
      case TO_START -> parameter * parameter;
      case TO_END -> parameter * (2 - parameter);
    };
  }

  public double slope(double parameter) {
    return switch (this) {
      case EVEN -> 1;
      case TO_START -> 2 * parameter;
      case TO_END -> 2 - 2 * parameter;
    };
  }

  public double parameter(double fraction) {
    return switch (this) {
      case EVEN -> fraction;
      case TO_START -> Math.sqrt(fraction);
      case TO_END -> 1 - Math.sqrt(1 - fraction);
    };
  }

  /** How many more polynomial terms a wave needs than on an even map. */
  public double stretch() {
    return this == EVEN ? 1 : 1.45;
  }
}
