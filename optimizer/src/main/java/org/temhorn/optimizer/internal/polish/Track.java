package org.temhorn.optimizer.internal.polish;

import org.temhorn.optimizer.internal.bench.Specimen;

/**
 * One horn on its way toward a goal.
 *
 * @param damping how cautious the next step is
 * @param gain in merit, by the last round
 */
public record Track(Goal goal, Specimen specimen, double damping, double gain) {
  private static final double FIRST_DAMPING = 30;

  public static Track from(Specimen specimen, Goal goal) {
    return new Track(goal, specimen, FIRST_DAMPING, Double.POSITIVE_INFINITY);
  }
}
