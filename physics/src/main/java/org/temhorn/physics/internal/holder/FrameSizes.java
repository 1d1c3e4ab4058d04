package org.temhorn.physics.internal.holder;

import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;

/**
 * The frame's sections. They grow with the horn, so that a long rib is as stiff as a short one.
 *
 * @param flare the plates' length beyond the throat, along the metal
 * @param stoutness the depth that a heavy connector adds
 */
public record FrameSizes(double flare, double stoutness) {
  /**
   * Four lines of a common nozzle. No wall is thinner, even in a frame that is printed in halves.
   */
  public static final double WALL = 1.6e-3;

  /** Between the collar and the throat, where the lower rib's first slices lean. */
  private static final double BEFORE_THROAT = 1.9e-3;

  /**
   * The collar's square opening passes a plug's nut, which is 1.5 body diameters across corners.
   */
  private static final double COLLAR_OVER_BODY = 1.06;

  /** Half the diagonal of the collar's opening. */
  static double collarReach(Connector connector) {
    return Math.max(COLLAR_OVER_BODY * connector.bodyDiameter(), connector.padReach());
  }

  /** The least distance from a through connector's axis to the throat. */
  public static double pinToThroat(Connector connector) {
    return collarReach(connector) + BEFORE_THROAT;
  }

  /** That of the series' common flanges. */
  public static double flangeThickness(Connector connector) {
    return connector.type() == ConnectorType.N ? 2.4e-3 : WALL;
  }

  /** At a share of the way from the rib's start to its end. */
  double ribDepth(double share) {
    return (1 - share) * (3.5e-3 + 0.018 * flare + stoutness) + share * (WALL + 0.006 * flare);
  }

  double ribHalfWidth(double share) {
    return (WALL + 0.002 * flare) * (1 + 0.3 * share);
  }

  /** Of the post, along z. */
  double postDepth() {
    return 0.85 * ribDepth(0);
  }

  double postHalfWidth() {
    return 2.2 * ribHalfWidth(0);
  }
}
