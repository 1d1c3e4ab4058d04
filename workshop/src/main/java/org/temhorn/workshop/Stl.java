package org.temhorn.workshop;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** One solid as ASCII STL, in millimetres. */
final class Stl {
  private final String name;
  private final StringBuilder text = new StringBuilder();

  Stl(String name) {
    this.name = name;
  }

  /** The point at this x over a place in the side view. */
  static Vector3D vertex(double x, Point side) {
    return new Vector3D(x, side.y(), side.x());
  }

  /** Corners run anticlockwise, seen from outside. Two that coincide leave a triangle. */
  void quad(Vector3D a, Vector3D b, Vector3D c, Vector3D d) {
    triangle(a, b, c);
    triangle(a, c, d);
  }

  String text() {
    return "solid " + name + "\n" + text + "endsolid " + name + "\n";
  }

  private void triangle(Vector3D a, Vector3D b, Vector3D c) {
    Vector3D normal = b.subtract(a).crossProduct(c.subtract(a));
    if (normal.getNorm() == 0) {
      return;
    }
    text.append("facet normal ").append(spell(normal.normalize())).append("\n  outer loop\n");
    for (Vector3D vertex : List.of(a, b, c)) {
      text.append("    vertex ").append(spell(vertex)).append('\n');
    }
    text.append("  endloop\nendfacet\n");
  }

  private static String spell(Vector3D vector) {
    return Measures.places(vector.getX(), 6)
        + " "
        + Measures.places(vector.getY(), 6)
        + " "
        + Measures.places(vector.getZ(), 6);
  }
}
