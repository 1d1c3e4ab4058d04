package org.temhorn.optimizer.result;

import java.util.List;
import org.temhorn.physics.response.ModelKind;

/**
 * How the best horn's required figures move when it is built slightly wrong.
 *
 * @param error how far the dimension is off, in metres, with its sign
 * @param shifts the change in each requirement's value, in the spec's order
 */
public record Sensitivity(Dimension dimension, double error, ModelKind model, List<Double> shifts) {
  /** What is off. */
  public enum Dimension {
    FEED_GAP,
    APERTURE_GAP,
    APERTURE_WIDTH
  }

  public Sensitivity {
    shifts = List.copyOf(shifts);
  }
}
