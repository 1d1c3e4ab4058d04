package org.temhorn.workshop;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Writes a solid as ASCII STL, in millimetres. */
final class Stl {
  /** The sine of the least turn that counts as a corner. */
  private static final double LEAST_TURN = 1e-3;

  private Stl() {}

  static String text(String name, Solid solid) {
    StringBuilder text = new StringBuilder("solid " + name + "\n");
    for (List<Integer> face : solid.faces()) {
      List<Vector3D> corners = solid.corners(face);
      int count = corners.size();
      if (count == 3 || (count == 4 && turnsAtEveryCorner(corners))) {
        for (int i = 2; i < count; i++) {
          addTriangle(text, List.of(corners.get(0), corners.get(i - 1), corners.get(i)));
        }
      } else {
        // A fan from one corner would leave triangles of no area along a straight side.
        Vector3D middle = Solid.middle(corners);
        for (int i = 0; i < count; i++) {
          addTriangle(text, List.of(corners.get(i), corners.get((i + 1) % count), middle));
        }
      }
    }
    return text.append("endsolid ").append(name).append('\n').toString();
  }

  private static boolean turnsAtEveryCorner(List<Vector3D> quad) {
    for (int i = 0; i < 4; i++) {
      Vector3D in = quad.get((i + 1) % 4).subtract(quad.get(i));
      Vector3D out = quad.get((i + 2) % 4).subtract(quad.get((i + 1) % 4));
      if (in.crossProduct(out).getNorm() < LEAST_TURN * in.getNorm() * out.getNorm()) {
        return false;
      }
    }
    return true;
  }

  private static void addTriangle(StringBuilder text, List<Vector3D> corners) {
    Vector3D area = Solid.area(corners);
    text.append("facet normal ")
        .append(Measures.coordinates(area.getNorm() > 0 ? area.normalize() : area, " "))
        .append("\n  outer loop\n");
    for (Vector3D vertex : corners) {
      text.append("    vertex ").append(Measures.coordinates(vertex, " ")).append('\n');
    }
    text.append("  endloop\nendfacet\n");
  }
}
