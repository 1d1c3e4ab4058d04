package org.temhorn.optimizer.internal.space;

import org.temhorn.optimizer.spec.Range;

/**
 * One number that a polish may change.
 *
 * @param scale a change so large that nothing could be predicted across it, whatever it does to the
 *     rows
 */
public record Variable(double low, double high, double start, double scale) {
  public Variable {
    start = Math.max(low, Math.min(start, high));
  }

  /**
   * A small step from a value toward the middle of the range; 0 if the range is narrower than two
   * such steps.
   */
  public double inward(double value, double size) {
    return high - low < 2 * size ? 0 : Math.copySign(size, low + high - 2 * value);
  }

  /** The logarithm of a positive quantity. */
  static Variable logarithm(Range range, double start) {
    return new Variable(Math.log(range.low()), Math.log(range.high()), Math.log(start), 4);
  }

  /** The quantity whose logarithm this is, within its range whatever the rounding. */
  static double exponential(double value, Range range) {
    return Math.max(range.low(), Math.min(Math.exp(value), range.high()));
  }
}
