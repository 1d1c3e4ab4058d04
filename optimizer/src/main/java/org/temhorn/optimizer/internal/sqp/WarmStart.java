package org.temhorn.optimizer.internal.sqp;

/**
 * What one run hands to the next, on a like problem in the same variables.
 *
 * @param radius of the trust region, in the metric
 * @param hessian the estimate of the Lagrangian's, row after row; empty if nothing is known
 * @param multipliers of each group; empty if nothing is known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record WarmStart(double radius, double[] hessian, double[] multipliers) {
  /** For a problem of which nothing is known. */
  public static WarmStart cold(double radius) {
    return new WarmStart(radius, new double[0], new double[0]);
  }

  public WarmStart withRadius(double other) {
    return new WarmStart(other, hessian, multipliers);
  }
}
