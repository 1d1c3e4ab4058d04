package org.temhorn.optimizer.spec;

import java.util.OptionalDouble;

/**
 * An objective for a horn as built.
 *
 * @param distance beyond the aperture; the figure {@code field} has one, and no other does
 * @param beyond the angle from boresight at which {@code off_axis_level} starts; no other figure
 *     has one
 */
public record Aim(Objective objective, OptionalDouble distance, OptionalDouble beyond) {
  public Aim {
    Condition.checkPlace(objective.figure(), distance, beyond);
  }

  /** Of any figure but {@code off_axis_level}. */
  public Aim(Objective objective, OptionalDouble distance) {
    this(objective, distance, OptionalDouble.empty());
  }

  /** Of any figure but {@code field} and {@code off_axis_level}. */
  public static Aim of(Objective objective) {
    return new Aim(objective, OptionalDouble.empty());
  }
}
