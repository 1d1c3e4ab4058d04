package org.temhorn.physics.internal.mesher;

import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Where a through connector's pin or cable passes through a body. The hole is meshed as the square
 * that has about the circle's capacitance, and the round metal holds the charge of its walls.
 *
 * @param from the loft's place at one wall
 * @param to its place at the other
 */
record Hole(double from, double to, double halfSide) {
  /** Of the square, over the circle's radius. */
  private static final double HALF_SIDE = 0.86;

  static Optional<Hole> in(LoftShape loft, MetalShape metal, MeshChoices choices) {
    double[] found = choices.numbers(() -> find(loft, metal));
    if (found.length == 0) {
      return Optional.empty();
    }
    double y = loft.point(0.5, 0.5, found[0] * loft.length()).y();
    MetalShape.Rod rod =
        metal.rodAt(y).orElseThrow(() -> new MeshMismatchException("a body has left its pin"));
    double half = HALF_SIDE * rod.radius();
    double one = placeOf(loft, rod.z() - half);
    double other = placeOf(loft, rod.z() + half);
    return Optional.of(new Hole(Math.min(one, other), Math.max(one, other), half));
  }

  /** The share of the loft's length at which it meets the axis, if it does. */
  private static double[] find(LoftShape loft, MetalShape metal) {
    for (int section = 1; section < loft.sections(); section++) {
      double middle = (loft.place(section - 1) + loft.place(section)) / 2;
      Optional<MetalShape.Rod> any = metal.rodAt(loft.point(0.5, 0.5, middle).y());
      if (any.isPresent()) {
        double place = placeOf(loft, any.get().z());
        Vec3 centre = loft.point(0.5, 0.5, place);
        boolean meets =
            Stream.of(loft.corners(place)).filter(corner -> corner.x() < 1e-9).count() >= 2
                && metal
                    .rodAt(centre.y())
                    .filter(rod -> Math.abs(centre.z() - rod.z()) < 0.9 * HALF_SIDE * rod.radius())
                    .isPresent();
        return meets ? new double[] {place / loft.length()} : new double[0];
      }
    }
    return new double[0];
  }

  /** Where the loft's middle first reaches this z, or else its nearer end. */
  private static double placeOf(LoftShape loft, double z) {
    double first = loft.point(0.5, 0.5, 0).z();
    double before = first;
    for (int section = 1; section < loft.sections(); section++) {
      double after = loft.point(0.5, 0.5, loft.place(section)).z();
      if (before != after && (z - before) * (z - after) <= 0) {
        return loft.placeAt(section - 1 + (z - before) / (after - before));
      }
      before = after;
    }
    return Math.abs(z - first) < Math.abs(z - before) ? 0 : loft.length();
  }
}
