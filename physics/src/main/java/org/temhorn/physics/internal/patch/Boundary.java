package org.temhorn.physics.internal.patch;

import java.util.List;

/** What becomes of the polarization current that reaches one face of a cell. */
public sealed interface Boundary {
  /** None does: the face lies in the magnetic wall, or has no area. */
  record Closed() implements Boundary {}

  /** It passes through the electric wall into the cell's image. */
  record IntoImage() implements Boundary {}

  /** It enters the opposite face of the cell with this index, which matches point for point. */
  record Shared(int cell) implements Boundary {}

  /**
   * It leaves bound charge. Where the face touches metal or a larger face, that surface's own
   * polynomials take the charge, so that it can cancel the charge there exactly.
   *
   * @param points of a Gauss rule on the face
   */
  record Charged(List<ChargePoint> points) implements Boundary {}

  /**
   * A point of a face, and the point of the surface that holds its charge.
   *
   * @param surface an index into {@link Mesh#surfaces}
   */
  record ChargePoint(
      double t, double v, double weight, int surface, double surfaceT, double surfaceV) {}
}
