package org.temhorn.optimizer.internal.verify;

import org.temhorn.optimizer.spec.SearchSpace;

/**
 * How much solving each stage may do, in the solver's estimated seconds on one core. The estimates
 * follow from meshes, never from a clock, so the result is the same on any machine. A spec that
 * asks for a small search gets a short verification too.
 */
record Budget(double effort) {
  private static final double USUAL_HORNS = 16_000;

  static Budget of(SearchSpace space) {
    double horns = (double) space.population() * space.generations();
    return new Budget(Math.max(0.1, Math.min(Math.sqrt(horns / USUAL_HORNS), 3)));
  }

  int lessons() {
    return (int) Math.ceil(12 * Math.min(1, effort));
  }

  double secondsPerLesson() {
    return 3 * effort;
  }

  int starts() {
    return (int) Math.ceil(4 * effort);
  }

  double secondsForTheRace() {
    return 12 * effort;
  }

  int roundsForTheLeader() {
    return (int) Math.ceil(24 * effort);
  }

  double secondsForTheLeader() {
    return 20 * effort;
  }

  double secondsForTheFront() {
    return 6 * effort;
  }
}
