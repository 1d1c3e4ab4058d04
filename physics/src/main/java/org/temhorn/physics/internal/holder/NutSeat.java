package org.temhorn.physics.internal.holder;

import java.util.List;

/**
 * The block that holds a tripod's 1/4-20 nut. It is solved as solid plastic, as which a nylon nut
 * and screw leave it.
 *
 * @param mouth where the screw enters
 * @param facesBack whether the screw comes from behind, along z; if not, it comes from below
 */
public record NutSeat(SidePoint mouth, boolean facesBack, double depth) {
  /** Across the nut's flats, 7/16 inch, and its thickness, 7/32 inch (ASME B18.2.2). */
  public static final double NUT_WIDTH = 11.11e-3;

  public static final double NUT_THICKNESS = 5.56e-3;
  public static final double SCREW_DIAMETER = 6.35e-3;

  /** On each side of the nut and of the screw. */
  public static final double CLEARANCE = 0.15e-3;

  static final double LEAST_DEPTH = NUT_THICKNESS + 2 * (CLEARANCE + FrameSizes.WALL);
  static final double SIDE = NUT_WIDTH + 2 * (CLEARANCE + FrameSizes.WALL);

  /** The nut's corners point along x. */
  private static final double HALF_WIDTH =
      (NUT_WIDTH + 2 * CLEARANCE) / Math.sqrt(3) + FrameSizes.WALL;

  /** The place so far in from the mouth, and so far beside the screw's axis. */
  public SidePoint at(double inward, double beside) {
    return facesBack ? mouth.plus(inward, beside) : mouth.plus(beside, inward);
  }

  Piece piece() {
    return new Piece(false, List.of(slice(0), slice(depth)));
  }

  private Slice slice(double inward) {
    return new Slice(at(inward, -SIDE / 2), at(inward, SIDE / 2), 0, HALF_WIDTH);
  }
}
