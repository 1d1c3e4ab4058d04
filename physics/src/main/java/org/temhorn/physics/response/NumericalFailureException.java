package org.temhorn.physics.response;

/** A model's arithmetic broke down on this horn, as with a singular matrix. It is not a bug. */
public final class NumericalFailureException extends IllegalStateException {
  public NumericalFailureException(String message) {
    super(message);
  }
}
