package org.temhorn.physics.taper;

/**
 * The integral from 0 to x of Iₙ(u) / (u / 2)ⁿ dy, where u = a √(1 − y²), summed term by term
 * (Grossberg, Proc. IEEE 56(9), 1968). Commons Math has no modified Bessel function.
 */
final class BesselIntegral {
  private BesselIntegral() {}

  static double of(int order, double a, double x) {
    double coefficient = 1;
    double power = x;
    double moment = x;
    double sum = x;
    for (int k = 1; coefficient > 1e-10 && k < 200; k++) {
      coefficient *= a * a / (4.0 * k * (k + order));
      power *= 1 - x * x;
      moment = (power + 2 * k * moment) / (2 * k + 1);
      sum += coefficient * moment;
    }
    return sum;
  }
}
