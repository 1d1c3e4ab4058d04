package org.temhorn.optimizer.internal.genetic;

/** What to search: a function on the unit cube. Many threads call it at once. */
public interface Problem {
  int genes();

  /**
   * A score that is not finite, or a {@code NumericalFailureException}, discards the solution. Any
   * other exception ends the search.
   */
  Score score(double[] genes);

  /** A small number for the solution's kind. Each kind mates within itself, and none dies out. */
  default int niche(double[] genes) {
    return 0;
  }
}
