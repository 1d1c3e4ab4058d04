package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.sqp.MinimaxProblem;
import org.temhorn.physics.figure.Figure;

/**
 * Numbers a polish's groups of functions: the objective, each of the scorer's bounds, the cap on
 * the first cost, and the plates' rules.
 */
record Groups(Scorer scorer) {
  /**
   * Doubled as needed. A weight far above its multiplier would reject good steps along a curved
   * limit.
   */
  private static final double ELECTRICAL_WEIGHT = 2;

  // These are met exactly at every step, so their weights only say which gives way in a conflict.
  private static final double SIZE_WEIGHT = 1e3;
  private static final double RULE_WEIGHT = 1e4;

  int of(Bound bound) {
    return 1 + scorer.bounds().indexOf(bound);
  }

  int cap() {
    return 1 + scorer.bounds().size();
  }

  int rules() {
    return cap() + 1;
  }

  double[] weights() {
    double[] weights = new double[rules() + 1];
    Arrays.fill(weights, ELECTRICAL_WEIGHT);
    weights[MinimaxProblem.OBJECTIVE] = 1;
    scorer.bounds().stream()
        .filter(bound -> bound.reading().figure().source() == Figure.Source.GEOMETRY)
        .forEach(bound -> weights[of(bound)] = SIZE_WEIGHT);
    weights[cap()] = scorer.isSize(0) ? SIZE_WEIGHT : ELECTRICAL_WEIGHT;
    weights[rules()] = RULE_WEIGHT;
    return weights;
  }
}
