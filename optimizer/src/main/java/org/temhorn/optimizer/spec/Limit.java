package org.temhorn.optimizer.spec;

/** The values that a figure may take. */
public sealed interface Limit {
  /** The least value allowed, or negative infinity. */
  default double low() {
    return Double.NEGATIVE_INFINITY;
  }

  /** The greatest value allowed, or infinity. */
  default double high() {
    return Double.POSITIVE_INFINITY;
  }

  /** How far inside the limit a value lies; negative outside. */
  default double margin(double value) {
    return Math.min(value - low(), high() - value);
  }

  /** A floor. */
  record AtLeast(double low) implements Limit {}

  /** A ceiling. */
  record AtMost(double high) implements Limit {}

  /** A target, with the same tolerance on either side. */
  record Near(double target, double tolerance) implements Limit {
    @Override
    public double low() {
      return target - tolerance;
    }

    @Override
    public double high() {
      return target + tolerance;
    }
  }
}
