package org.temhorn.cli.export;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.cli.store.Decimals;
import org.temhorn.physics.geometry.Horn;

/** A plate as a closed solid, whose inner face is the designed surface. */
final class PlateSolid {
  /** The least part of its run along z that a facet keeps on the outer face. */
  private static final double LEAST_OUTER_RUN = 0.1;

  /** At each station, the four corners of the sheet's section, anticlockwise about z. */
  private final List<List<Vector3D>> sections = new ArrayList<>();

  PlateSolid(Horn horn, double thickness) {
    List<Point> inner = Point.sideView(horn);
    Point[] offsets = offsets(inner, thickness);
    for (int i = 0; i < offsets.length; i++) {
      double half = horn.stations().get(i).width() / 2;
      Point in = inner.get(i);
      Point out = in.plus(offsets[i]);
      sections.add(
          List.of(corner(-half, in), corner(half, in), corner(half, out), corner(-half, out)));
    }
  }

  String upperStl() {
    return stl("upper", 1);
  }

  /** The upper plate turned half a turn about z, which keeps its facets facing out. */
  String lowerStl() {
    return stl("lower", -1);
  }

  /**
   * From each station to the outer face: a mitre, so that both facets there have the full
   * thickness.
   */
  private static Point[] offsets(List<Point> inner, double thickness) {
    int last = inner.size() - 1;
    Point[] offsets = new Point[last + 1];
    for (int i = 0; i <= last; i++) {
      Point before = facet(inner, Math.max(i - 1, 0)).normal();
      Point after = facet(inner, Math.min(i, last - 1)).normal();
      offsets[i] = before.plus(after).times(thickness / (1 + before.dot(after)));
    }
    // In a bend tighter than the sheet is thick, mitres would cross. Sharing them out untangles
    // them.
    for (boolean crossed = true; crossed; ) {
      crossed = false;
      for (int i = 0; i < last; i++) {
        double run = facet(inner, i).x();
        if (run + offsets[i + 1].x() - offsets[i].x() < LEAST_OUTER_RUN * run) {
          offsets[i] = offsets[i].plus(offsets[i + 1]).times(0.5);
          offsets[i + 1] = offsets[i];
          crossed = true;
        }
      }
    }
    return offsets;
  }

  private static Point facet(List<Point> inner, int index) {
    return inner.get(index + 1).minus(inner.get(index));
  }

  private static Vector3D corner(double x, Point side) {
    return new Vector3D(x, side.y(), side.x());
  }

  private String stl(String name, int side) {
    StringBuilder text = new StringBuilder("solid " + name + "\n");
    List<Vector3D> port = sections.get(0);
    quad(text, side, List.of(port.get(3), port.get(2), port.get(1), port.get(0)));
    for (int i = 1; i < sections.size(); i++) {
      List<Vector3D> from = sections.get(i - 1);
      List<Vector3D> to = sections.get(i);
      for (int k = 0; k < 4; k++) {
        quad(
            text,
            side,
            List.of(from.get(k), from.get((k + 1) % 4), to.get((k + 1) % 4), to.get(k)));
      }
    }
    quad(text, side, sections.get(sections.size() - 1));
    return text.append("endsolid ").append(name).append('\n').toString();
  }

  private static void quad(StringBuilder text, int side, List<Vector3D> corners) {
    List<Vector3D> turned =
        corners.stream()
            .map(c -> new Vector3D(side * c.getX(), side * c.getY(), c.getZ()).scalarMultiply(1e3))
            .toList();
    triangle(text, turned.get(0), turned.get(1), turned.get(2));
    triangle(text, turned.get(0), turned.get(2), turned.get(3));
  }

  private static void triangle(StringBuilder text, Vector3D a, Vector3D b, Vector3D c) {
    Vector3D normal = b.subtract(a).crossProduct(c.subtract(a)).normalize();
    text.append("facet normal ").append(spell(normal)).append("\n  outer loop\n");
    for (Vector3D vertex : List.of(a, b, c)) {
      text.append("    vertex ").append(spell(vertex)).append('\n');
    }
    text.append("  endloop\nendfacet\n");
  }

  private static String spell(Vector3D vector) {
    return Decimals.places(vector.getX(), 6)
        + " "
        + Decimals.places(vector.getY(), 6)
        + " "
        + Decimals.places(vector.getZ(), 6);
  }
}
