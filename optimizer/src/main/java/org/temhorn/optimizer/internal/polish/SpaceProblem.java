package org.temhorn.optimizer.internal.polish;

import org.apache.commons.math3.linear.RealMatrix;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.space.Variable;
import org.temhorn.optimizer.internal.sqp.MinimaxProblem;

/**
 * What every problem in a design space has: its bounds, its metric at the start, and its groups'
 * weights.
 */
abstract class SpaceProblem implements MinimaxProblem {
  private final double[] lower;
  private final double[] upper;
  private final RealMatrix metric;
  private final double[] weights;

  SpaceProblem(Scorer scorer, DesignSpace space, double[] start) {
    lower = space.variables().stream().mapToDouble(Variable::low).toArray();
    upper = space.variables().stream().mapToDouble(Variable::high).toArray();
    metric = new Metric(scorer.spec()).at(space, start);
    weights = new Groups(scorer).weights();
  }

  @Override
  public final double[] lower() {
    return lower;
  }

  @Override
  public final double[] upper() {
    return upper;
  }

  @Override
  public final RealMatrix metric() {
    return metric;
  }

  @Override
  public final double[] weights() {
    return weights;
  }
}
