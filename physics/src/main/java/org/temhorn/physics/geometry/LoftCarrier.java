package org.temhorn.physics.geometry;

import java.util.List;

/**
 * Moves the corners of lofts along with plates that have moved a little. A corner on a plate stays
 * on it, one beside a plate's edge stays beside it, one behind a plate follows that plate alone,
 * and those between the plates follow the nearer one more.
 */
final class LoftCarrier {
  /** Keeps the weight of a plate finite at a corner that lies on it. In square metres. */
  private static final double TOUCHING = 1e-14;

  private final Assembly before;
  private final Plate upper;
  private final Plate lower;
  private final double thickness;

  /** Where one plate takes a corner, and how much it has to say. */
  private record Pull(Vertex to, double weight) {}

  LoftCarrier(Assembly before, Plate upper, Plate lower, double thickness) {
    if (upper.rows().size() != before.upper().rows().size()
        || lower.rows().size() != before.lower().rows().size()) {
      throw new IllegalArgumentException("plates that carry lofts along must keep their rows");
    }
    this.before = before;
    this.upper = upper;
    this.lower = lower;
    this.thickness = thickness;
  }

  Loft carried(Loft loft) {
    return loft.withSections(
        loft.sections().stream()
            .map(section -> new LoftSection(section.corners().stream().map(this::carried).toList()))
            .toList());
  }

  private Vertex carried(Vertex corner) {
    Pull up = pull(corner, PlateSide.UPPER, upper.rows());
    Pull down = pull(corner, PlateSide.LOWER, lower.rows());
    double total = up.weight + down.weight;
    return new Vertex(
        (up.weight * up.to.x() + down.weight * down.to.x()) / total,
        (up.weight * up.to.y() + down.weight * down.to.y()) / total,
        (up.weight * up.to.z() + down.weight * down.to.z()) / total);
  }

  /** The corner keeps its coordinates along and across the nearest piece of the plate. */
  private Pull pull(Vertex corner, PlateSide side, List<PlateRow> moved) {
    List<PlateRow> rows = before.plate(side).rows();
    int piece = 0;
    for (int i = 1; i < rows.size() - 1; i++) {
      if (distance(corner, rows, i) < distance(corner, rows, piece)) {
        piece = i;
      }
    }
    PlateRow from = rows.get(piece);
    PlateRow to = rows.get(piece + 1);
    double length = from.pathTo(to);
    double dz = corner.z() - from.z();
    double dy = corner.y() - from.y();
    double along = (dz * (to.z() - from.z()) + dy * (to.y() - from.y())) / (length * length);
    double depth = side.outward() * (dy * (to.z() - from.z()) - dz * (to.y() - from.y())) / length;
    double within = Math.max(0, Math.min(1, along));
    double metal = Math.max(0, Math.min(before.thickness(), depth));
    double covered = before.thickness() > 0 ? metal / before.thickness() : depth > 1e-9 ? 1 : 0;
    double across = side.outward() * (depth + covered * (thickness - before.thickness()));
    PlateRow start = moved.get(piece);
    PlateRow end = moved.get(piece + 1);
    PlateRow foot = start.toward(end, within);
    // Behind the plate nothing turns: its first piece tilts about an end connector's fixed pin.
    PlateRow tail = piece == 0 && along < 0 ? from : start;
    PlateRow head = piece == 0 && along < 0 ? to : end;
    double run = (head.z() - tail.z()) / tail.pathTo(head);
    double rise = (head.y() - tail.y()) / tail.pathTo(head);
    double inGap = Math.min(0, depth);
    double beyond = (along - within) * length;
    double half = from.toward(to, within).width() / 2;
    double x = corner.x() + Math.min(1, corner.x() / half) * (foot.width() / 2 - half);
    return new Pull(
        new Vertex(
            x, foot.y() + beyond * rise + across * run, foot.z() + beyond * run - across * rise),
        1
            / (beyond * beyond + (depth - metal) * (depth - metal) + TOUCHING)
            / (inGap * inGap + TOUCHING));
  }

  private static double distance(Vertex corner, List<PlateRow> rows, int piece) {
    PlateRow from = rows.get(piece);
    PlateRow to = rows.get(piece + 1);
    return new Segment(from.z(), from.y(), to.z(), to.y()).distanceTo(corner.z(), corner.y());
  }
}
