package org.temhorn.optimizer.spec;

import java.util.OptionalDouble;

/**
 * An objective for a horn as built.
 *
 * @param distance beyond the aperture; the figure {@code field} has one, and no other does
 */
public record Aim(Objective objective, OptionalDouble distance) {

  public Aim {
    Condition.checkDistance(objective.figure(), distance);
  }

  /** Of any figure but {@code field}. */
  public static Aim of(Objective objective) {
    return new Aim(objective, OptionalDouble.empty());
  }
}
