package org.temhorn.optimizer.internal.evaluate;

/** How thoroughly a horn is solved. */
public enum Scrutiny {
  /** Once on the coarse mesh, for the scorer's readings alone. Its yield is only a guess. */
  SINGLE_SOLUTION,
  /** On the coarse mesh, with its build errors and its longer cables. */
  WITH_VARIANTS,
  /** The same, with figures from a finer mesh and an estimate of their error. */
  CONFIRMED,
  /** The same, on the finest mesh that is worth its time. */
  CONFIRMED_FINELY;

  public boolean isConfirmed() {
    return this == CONFIRMED || this == CONFIRMED_FINELY;
  }
}
