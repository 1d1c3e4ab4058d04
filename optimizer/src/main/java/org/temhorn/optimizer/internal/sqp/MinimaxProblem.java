package org.temhorn.optimizer.internal.sqp;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Minimize the greatest function of group 0, within bounds, while no function of any other group is
 * above zero. Functions should be scaled so that one unit of each matters about equally.
 *
 * <p>Costly functions are evaluated once or twice an iteration. Cheap ones are evaluated freely, so
 * every step keeps to them exactly and not only to first order.
 */
public interface MinimaxProblem {
  /** The group whose greatest function is minimized. */
  int OBJECTIVE = 0;

  double[] lower();

  double[] upper();

  /**
   * A positive definite M. A step d is √(dᵀ M d) long, and the functions bend little within a
   * tenth.
   */
  RealMatrix metric();

  /** For each group, the least weight of its violation in the merit; 1 for the objective. */
  double[] weights();

  /** Empty if they cannot be evaluated there. */
  Optional<Functions> costly(double[] point);

  /**
   * The costly functions' Jacobian, as a column for each variable; empty if it cannot be had.
   *
   * @param binding the functions that have lately bound a step or spoiled one, whose slopes matter
   *     most
   */
  Optional<List<double[]>> jacobian(double[] point, Functions values, BitSet binding);

  /**
   * The cheap functions, in a form that is smooth near this point. Where a constraint can be met in
   * several ways, they are those of the nearest way. They are empty at a point that means nothing.
   */
  Function<double[], Optional<Functions>> cheapNear(double[] point);
}
