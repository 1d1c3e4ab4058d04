package org.temhorn.optimizer.internal.verify;

import org.temhorn.optimizer.spec.AssemblySpec;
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
  private static final double SOLUTIONS = 130;

  /** A connector brings more genes, and its longer cables. */
  private static final double SOLUTIONS_WITH_A_CONNECTOR = 360;

  /** The seconds for a horn whose one solution takes a second. They go as its square root. */
  private static final double SECONDS_AT_ONE = 105;

  /**
   * @param solution the estimated time of one typical horn on the coarse mesh
   */
  static Budget of(AssemblySpec spec, double solution) {
    SearchSpace space = spec.search();
    double solutions = spec.launch().isPresent() ? SOLUTIONS_WITH_A_CONNECTOR : SOLUTIONS;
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
