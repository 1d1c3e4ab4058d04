package org.temhorn.optimizer.result;

import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;

/**
 * What one limit costs the winner.
 *
 * @param change how far the first objective moves, in its SI unit, when the limit is eased by one
 *     of the units that people read it in: a decibel, a degree, a millimetre or a point. A ratio's
 *     unit is {@link #easing a fraction}
 */
public record Price(Condition condition, double change) {
  /** By how much a figure's limit is eased for its price, in the figure's SI unit. */
  public static double easing(Figure figure) {
    return switch (figure) {
      case FIDELITY -> 0.01;
      case VSWR -> 0.1;
      case GROUP_DELAY_RIPPLE -> 0.01e-9;
      default -> figure.unit().toSi(1);
    };
  }
}
