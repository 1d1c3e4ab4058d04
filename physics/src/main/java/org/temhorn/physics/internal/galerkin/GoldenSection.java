package org.temhorn.physics.internal.galerkin;

import java.util.function.DoubleUnaryOperator;

/** Finds a minimum in a fixed number of steps, with nothing to set up: it runs in inner loops. */
final class GoldenSection {
  private static final double RATIO = (Math.sqrt(5) - 1) / 2;

  private GoldenSection() {}

  static double minimum(DoubleUnaryOperator function, double from, double to, double tolerance) {
    double low = from;
    double high = to;
    double left = high - RATIO * (high - low);
    double right = low + RATIO * (high - low);
    double atLeft = function.applyAsDouble(left);
    double atRight = function.applyAsDouble(right);
    while (high - low > tolerance) {
      if (atLeft < atRight) {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - RATIO * (high - low);
        atLeft = function.applyAsDouble(left);
      } else {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + RATIO * (high - low);
        atRight = function.applyAsDouble(right);
      }
    }
    return low == from ? from : high == to ? to : (low + high) / 2;
  }
}
