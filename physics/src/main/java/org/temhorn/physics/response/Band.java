package org.temhorn.physics.response;

import java.util.Arrays;

/** A range of frequencies, both ends included, or a single one. */
public record Band(double low, double high) {
  private static final double ROUNDING = 1e-9;

  public Band {
    if (!(low > 0 && low <= high && Double.isFinite(high))) {
      throw new IllegalArgumentException("a band runs from a positive frequency to one no lower");
    }
  }

  public static Band at(double frequency) {
    return new Band(frequency, frequency);
  }

  public boolean isSingle() {
    return low == high;
  }

  public boolean contains(double frequency) {
    return frequency >= low * (1 - ROUNDING) && frequency <= high * (1 + ROUNDING);
  }

  /** The smallest band that holds both. */
  public Band spanning(Band other) {
    return new Band(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Evenly spaced frequencies, both ends included. A single frequency gives itself once. */
  public double[] evenly(int points) {
    if (isSingle() || points == 1) {
      return new double[] {low};
    }
    double[] frequencies = new double[points];
    Arrays.setAll(frequencies, i -> i == points - 1 ? high : low + (high - low) * i / (points - 1));
    return frequencies;
  }
}
