package org.temhorn.optimizer.internal.genetic;

import java.util.Arrays;

/**
 * How good a solution is: how far it breaks the constraints, and costs to minimize. The natural
 * order is by violation, then by each cost in turn.
 */
public final class Score implements Comparable<Score> {
  /** Of a solution that could not be evaluated. */
  public static final Score FAILED = new Score(Double.NaN);

  private final double violation;
  private final double[] costs;

  /** Keeps the array without copying it. A violation of 0 is feasible. */
  public Score(double violation, double... costs) {
    this.violation = violation;
    this.costs = costs;
  }

  public double violation() {
    return violation;
  }

  public int size() {
    return costs.length;
  }

  public double cost(int index) {
    return costs[index];
  }

  public boolean isFeasible() {
    return violation == 0;
  }

  public boolean isFailed() {
    double sum = violation;
    for (double cost : costs) {
      sum += cost;
    }
    return !Double.isFinite(sum);
  }

  /** Whether no cost is above the other's. */
  public boolean covers(Score other) {
    for (int i = costs.length - 1; i >= 0; i--) {
      if (costs[i] > other.costs[i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int compareTo(Score other) {
    int order = Double.compare(violation, other.violation);
    for (int i = 0; order == 0 && i < Math.min(costs.length, other.costs.length); i++) {
      order = Double.compare(costs[i], other.costs[i]);
    }
    return order;
  }

  @Override
  public String toString() {
    return "violation " + violation + ", costs " + Arrays.toString(costs);
  }
}
