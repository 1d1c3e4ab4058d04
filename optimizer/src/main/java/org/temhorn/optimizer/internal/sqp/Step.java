package org.temhorn.optimizer.internal.sqp;

import java.util.Map;

/**
 * A subproblem's solution.
 *
 * @param levels the greatest function of each group after it, by the model
 * @param multipliers of each group
 * @param binding the multiplier of each costly function that binds
 * @param damping the multiple of the metric that kept it within the trust region
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Step(
    double[] change,
    double[] levels,
    double[] multipliers,
    Map<Tangent.Touch, Double> binding,
    double damping) {
  /** With the multipliers of another. */
  Step pricedAs(Step other) {
    return new Step(change, levels, other.multipliers, other.binding, damping);
  }

  Step withLevels(double[] other) {
    return new Step(change, other, multipliers, binding, damping);
  }
}
