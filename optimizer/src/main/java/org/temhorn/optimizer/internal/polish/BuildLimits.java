package org.temhorn.optimizer.internal.polish;

import java.util.stream.DoubleStream;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.geometry.Buildability;

/** The limits on bending and cutting a plate, as the polish sees them. */
final class BuildLimits {

  /** So much of each allowance is kept in hand, as the steps toward it are linear. */
  private static final double SPARE = 0.01;

  private static final double STEPS_PER_ALLOWANCE = 10;

  private BuildLimits() {}

  /** How far beyond each allowance a horn is, in steps; negative inside. */
  static double[] excesses(Geometry geometry) {
    Buildability.Margins margins = geometry.margins();
    return DoubleStream.of(margins.bend(), margins.slope(), margins.width())
        .map(margin -> STEPS_PER_ALLOWANCE * (SPARE - margin))
        .toArray();
  }
}
