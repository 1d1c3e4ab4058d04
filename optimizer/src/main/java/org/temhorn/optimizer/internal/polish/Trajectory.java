package org.temhorn.optimizer.internal.polish;

import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;

/**
 * One horn on its way toward a goal.
 *
 * @param damping how cautious the next step is
 * @param gain in merit, by the last polish
 */
public record Trajectory(Goal goal, EvaluatedHorn horn, double damping, double gain) {

  private static final double FIRST_DAMPING = 30;

  public static Trajectory from(EvaluatedHorn horn, Goal goal) {
    return new Trajectory(goal, horn, FIRST_DAMPING, Double.POSITIVE_INFINITY);
  }
}
