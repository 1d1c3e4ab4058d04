package org.temhorn.optimizer.internal.evaluate;

/** How closely a horn is solved. Either way, its build errors and its longer cables are too. */
public enum Accuracy {
  /** On the coarse mesh. It guides the search, and gives no verdict. */
  ESTIMATED,
  /**
   * On the finest mesh that is worth its time, with an estimate of the error. Every verdict comes
   * from this.
   */
  CONFIRMED
}
