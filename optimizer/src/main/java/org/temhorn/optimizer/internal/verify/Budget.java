package org.temhorn.optimizer.internal.verify;

import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.spec.SearchSpace;

/**
 * How much solving each stage may do, in the solver's estimated seconds on one core. The estimates
 * follow from meshes, never from a clock, so the result is the same on any machine. A spec that
 * asks for a small search gets a short verification too.
 *
 * @param effort 1 for the usual population and generations
 * @param seconds for the lessons, the polish and the front together
 */
record Budget(double effort, double seconds) {

  private static final double USUAL_HORNS = 16_000;

  /** Solutions of a typical horn on the coarse mesh, while those are quick. */
  private static final double SOLUTIONS = 600;

  /** A size at an ideal port has few genes and no cables, and is all but settled after these. */
  private static final double SOLUTIONS_FOR_AN_IDEAL_SIZE = 130;

  /** The seconds for a horn whose one solution takes a second. They go as its square root. */
  private static final double SECONDS_AT_ONE = 105;

  /**
   * @param solution the estimated time of one typical horn on the coarse mesh
   */
  static Budget of(Scorer scorer, double solution) {
    SearchSpace space = scorer.spec().search();
    double solutions =
        scorer.spec().isIdeal() && scorer.leadsWithSize() ? SOLUTIONS_FOR_AN_IDEAL_SIZE : SOLUTIONS;
    double horns = (double) space.population() * space.generations();
    double effort = Math.max(0.1, Math.min(Math.sqrt(horns / USUAL_HORNS), 3));
    return new Budget(
        effort, effort * Math.min(solutions * solution, SECONDS_AT_ONE * Math.sqrt(solution)));
  }

  /** The most horns solved after one phase of the search. */
  int lessons() {
    return (int) Math.ceil(12 * Math.min(1, effort));
  }

  double secondsForLessons() {
    return 0.02 * seconds;
  }

  int starts() {
    return (int) Math.ceil(4 * effort);
  }

  /** For the several starts and the winner together. */
  double secondsForPolish() {
    return 0.62 * seconds;
  }

  double secondsForTheFront() {
    return 0.32 * seconds;
  }
}
