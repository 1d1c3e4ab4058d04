package org.temhorn.optimizer.internal.evaluate;

/** Unwinds the verification when the run is asked to stop. */
public final class Stopped extends RuntimeException {
  Stopped() {
    super("the run was stopped", null, false, false);
  }
}
