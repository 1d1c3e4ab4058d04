package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * The part of a plate around a pin or a connector's body, which is meshed radially.
 *
 * @param from the place where it begins
 * @param share of the plate's half-width that it takes
 * @param size its usual reach from the axis
 * @param creasesBefore the plate's creases that lie outside it, toward the first row
 */
record PinBox(
    double from,
    double to,
    double share,
    double size,
    boolean hasFreeEdge,
    List<Integer> creasesBefore,
    List<Integer> creasesAfter) {
  /** It grows by up to this factor to end on an edge or a crease. */
  private static final double STRETCH = 1.7;

  private static final int NO_ROW = -1;

  static PinBox around(
      MeshBuilder mesh, Profile plate, List<Integer> creases, double axis, double radius) {
    MeshChoices choices = mesh.choices();
    double size =
        choices.number(
                Math.max(1.6 * radius, Math.min(3 * radius, 0.5 / mesh.wavenumber())) / radius)
            * radius;
    int back = (int) choices.number(rowNear(plate, creases, axis, radius, -size));
    int front = (int) choices.number(rowNear(plate, creases, axis, radius, size));
    double from = back == NO_ROW ? axis - size : plate.place(back);
    double to = front == NO_ROW ? axis + size : plate.place(front);
    if (from > axis - radius || to < axis + radius || from < 0 || to > plate.length()) {
      throw new MeshMismatchException("its pin has passed a corner of a plate");
    }
    double narrowest =
        Math.min(plate.at(axis).width(), Math.min(plate.at(from).width(), plate.at(to).width()))
            / 2;
    double share = choices.number(narrowest > STRETCH * size ? size / narrowest : 1);
    int before = (int) choices.number((double) count(plate, creases, from, true));
    int after = (int) choices.number((double) count(plate, creases, to, false));
    return new PinBox(
        from,
        to,
        share,
        size,
        share == 1 || back == 0 || front == plate.rows() - 1,
        creases.subList(0, before),
        creases.subList(creases.size() - after, creases.size()));
  }

  /** Its back, side and front, given the plate's edge along it. */
  List<SpaceCurve> outline(SpaceCurve edge) {
    SpaceCurve side = edge.narrowed(share);
    Vec3 back = side.at(0);
    Vec3 front = side.at(1);
    // The same grading as the strips that it meets.
    Grading across = share == 1 ? Grading.TO_END : Grading.EVEN;
    return List.of(
        SpaceCurve.through(2, t -> new Vec3(back.x() * across.fraction(t), back.y(), back.z())),
        side,
        SpaceCurve.through(
            2, t -> new Vec3(front.x() * across.fraction(1 - t), front.y(), front.z())));
  }

  /** The first crease beyond the circle in one direction, if the box can reach it. */
  private static int rowNear(
      Profile plate, List<Integer> creases, double axis, double radius, double reach) {
    int found = NO_ROW;
    double nearest = STRETCH * Math.abs(reach);
    for (int row : creases) {
      double distance = (plate.place(row) - axis) * Math.signum(reach);
      boolean isEnd = row == 0 || row == plate.rows() - 1;
      if (distance > (isEnd ? 0 : 1.05 * radius) && distance < nearest) {
        nearest = distance;
        found = row;
      }
    }
    return found;
  }

  private static long count(Profile plate, List<Integer> creases, double place, boolean before) {
    return creases.stream()
        .filter(row -> before ? plate.place(row) < place : plate.place(row) > place)
        .count();
  }
}
