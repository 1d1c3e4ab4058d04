package org.temhorn.physics.internal.holder;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The block that holds a tripod's 1/4-20 nut. It is solved as solid plastic, as which a nylon nut
 * and screw leave it.
 *
 * @param mouth where the screw enters
 * @param facesBack whether the screw comes from behind, along z; if not, it comes from below
 */
public record NutSeat(SidePoint mouth, boolean facesBack, double depth) {
  /** Across the nut's flats, 7/16 inch, and its thickness, 7/32 inch (ASME B18.2.2). */
  private static final double NUT_WIDTH = 11.11e-3;

  private static final double NUT_THICKNESS = 5.56e-3;
  private static final double SCREW_DIAMETER = 6.35e-3;

  /** On each side of the nut and of the screw. */
  private static final double CLEARANCE = 0.15e-3;

  static final double LEAST_DEPTH = NUT_THICKNESS + 2 * (CLEARANCE + FrameSizes.WALL);

  /** The nut's flats face along x, so that its pocket has a short, level roof in a printed half. */
  static final double SIDE = (NUT_WIDTH + 2 * CLEARANCE) * 2 / Math.sqrt(3) + 2 * FrameSizes.WALL;

  private static final double HALF_WIDTH = NUT_WIDTH / 2 + CLEARANCE + FrameSizes.WALL;

  /** The place so far in from the mouth, and so far beside the screw's axis. */
  private SidePoint at(double inward, double beside) {
    return facesBack ? mouth.plus(inward, beside) : mouth.plus(beside, inward);
  }

  Piece piece() {
    return new Piece(Piece.Role.NUT_SEAT, List.of(slice(0), slice(depth)));
  }

  /** The block as it is printed: a floor that the screw passes, the nut's pocket, and a cap. */
  public List<List<Slice>> withPocket() {
    double cap = FrameSizes.WALL + NUT_THICKNESS + 2 * CLEARANCE;
    return List.of(
        layer(0, FrameSizes.WALL, SCREW_DIAMETER),
        layer(FrameSizes.WALL, cap, NUT_WIDTH),
        List.of(slice(cap), slice(depth)));
  }

  /** With a six-sided hole that clears a part of this width. */
  private List<Slice> layer(double from, double to, double width) {
    double flat = width / 2 + CLEARANCE;
    double corner = 2 * flat / Math.sqrt(3);
    return DoubleStream.of(-SIDE / 2, -corner, -corner / 2, corner / 2, corner, SIDE / 2)
        .mapToObj(
            beside ->
                new Slice(
                    at(from, beside),
                    at(to, beside),
                    Math.abs(beside) < corner ? flat : 0,
                    HALF_WIDTH))
        .toList();
  }

  private Slice slice(double inward) {
    return new Slice(at(inward, -SIDE / 2), at(inward, SIDE / 2), 0, HALF_WIDTH);
  }
}
