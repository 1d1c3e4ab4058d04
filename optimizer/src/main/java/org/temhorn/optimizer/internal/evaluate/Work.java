package org.temhorn.optimizer.internal.evaluate;

/**
 * Full-wave work that has been done.
 *
 * @param seconds estimated from the meshes, for one core. No clock enters it, so it can steer a run
 */
public record Work(long solutions, double seconds) {
  public static final Work NONE = new Work(0, 0);

  public Work plus(Work other) {
    return new Work(solutions + other.solutions, seconds + other.seconds);
  }
}
