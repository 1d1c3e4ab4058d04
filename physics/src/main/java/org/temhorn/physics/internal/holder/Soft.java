package org.temhorn.physics.internal.holder;

/** The larger and the smaller of two lengths, rounded off so that a search sees no kink. */
final class Soft {
  /** The result errs by half of this at most, where the two are equal. */
  private static final double ROUNDING = 0.3e-3;

  private Soft() {}

  /** Never below either. */
  static double max(double one, double other) {
    return (one + other + Math.hypot(one - other, ROUNDING)) / 2;
  }

  /** Never above either. */
  static double min(double one, double other) {
    return -max(-one, -other);
  }
}
