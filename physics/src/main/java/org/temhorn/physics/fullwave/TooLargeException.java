package org.temhorn.physics.fullwave;

/** The horn needs more unknowns than the limit or the memory allows. Nothing was solved. */
public final class TooLargeException extends RuntimeException {
  private final double highestFrequency;

  TooLargeException(String message, double highestFrequency) {
    super(message);
    this.highestFrequency = highestFrequency;
  }

  /** The highest frequency that fits, in hertz; 0 if none does. */
  public double highestFrequency() {
    return highestFrequency;
  }
}
