package org.temhorn.optimizer.spec;

import java.util.OptionalDouble;
import org.temhorn.physics.figure.Figure;

/**
 * A requirement on a horn as built.
 *
 * @param distance beyond the aperture; the figure {@code field} has one, and no other does
 * @param isGuard whether it comes with a connector by default, and not from the spec's own list
 */
public record Condition(Requirement requirement, OptionalDouble distance, boolean isGuard) {

  public Condition {
    checkDistance(requirement.figure(), distance);
  }

  /** One that the spec states, of any figure but {@code field}. */
  public static Condition of(Requirement requirement) {
    return new Condition(requirement, OptionalDouble.empty(), false);
  }

  static void checkDistance(Figure figure, OptionalDouble distance) {
    if (figure == Figure.FIELD ? !(distance.orElse(0) > 0) : distance.isPresent()) {
      throw new IllegalArgumentException(
          "field needs a positive distance, and no other figure takes one");
    }
  }
}
