package org.temhorn.physics.internal.patch;

/** The Legendre polynomials that are orthonormal on [0, 1], and their integrals. */
public final class Legendre {
  private Legendre() {}

  /** The values of the first few. */
  public static double[] values(int count, double at) {
    double[] values = classical(count, at);
    for (int n = 0; n < count; n++) {
      values[n] *= Math.sqrt(2 * n + 1);
    }
    return values;
  }

  /** The integrals of the first few from 0. All but the first vanish at 1. */
  public static double[] integrals(int count, double at) {
    double[] classical = classical(count + 1, at);
    double[] integrals = new double[count];
    for (int n = 0; n < count; n++) {
      integrals[n] =
          n == 0 ? at : (classical[n + 1] - classical[n - 1]) / (2 * Math.sqrt(2 * n + 1));
    }
    return integrals;
  }

  private static double[] classical(int count, double at) {
    double u = 2 * at - 1;
    double[] values = new double[count];
    for (int n = 0; n < count; n++) {
      values[n] =
          n == 0 ? 1 : n == 1 ? u : ((2 * n - 1) * u * values[n - 1] - (n - 1) * values[n - 2]) / n;
    }
    return values;
  }
}
