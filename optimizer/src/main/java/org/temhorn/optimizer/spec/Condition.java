package org.temhorn.optimizer.spec;

import java.util.OptionalDouble;
import org.temhorn.physics.figure.Figure;

/**
 * A requirement on a horn as built.
 *
 * @param distance beyond the aperture; the figure {@code field} has one, and no other does
 * @param isGuard whether it comes with a connector by default, and not from the spec's own list
 * @param beyond the angle from boresight at which {@code off_axis_level} starts; no other figure
 *     has one
 */
public record Condition(
    Requirement requirement, OptionalDouble distance, boolean isGuard, OptionalDouble beyond) {
  public Condition {
    checkPlace(requirement.figure(), distance, beyond);
  }

  /** Of any figure but {@code off_axis_level}. */
  public Condition(Requirement requirement, OptionalDouble distance, boolean isGuard) {
    this(requirement, distance, isGuard, OptionalDouble.empty());
  }

  /** One that the spec states, of any figure but {@code field} and {@code off_axis_level}. */
  public static Condition of(Requirement requirement) {
    return new Condition(requirement, OptionalDouble.empty(), false);
  }

  static void checkPlace(Figure figure, OptionalDouble distance, OptionalDouble beyond) {
    if (figure == Figure.FIELD ? !(distance.orElse(0) > 0) : distance.isPresent()) {
      throw new IllegalArgumentException(
          "field needs a positive distance, and no other figure takes one");
    }
    double angle = beyond.orElse(0);
    if (figure == Figure.OFF_AXIS_LEVEL ? !(angle > 0 && angle <= Math.PI) : beyond.isPresent()) {
      throw new IllegalArgumentException(
          "off_axis_level needs an angle beyond, above 0 and up to 180 degrees, and no other figure takes one");
    }
  }
}
