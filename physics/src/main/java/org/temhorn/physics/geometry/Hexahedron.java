package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The solid between two sections of a loft. Its faces may be warped, and its edges may vanish. */
final class Hexahedron {
  /** The most times that a warped solid is halved to tell whether it meets another. */
  private static final int MOST_HALVINGS = 14;

  /** Bit d of an index says at which end of direction d the corner lies. */
  private final Vector3D[] corners;

  private final double[] least = new double[3];
  private final double[] most = new double[3];

  private Hexahedron(Vector3D[] corners) {
    this.corners = corners;
    for (int i = 0; i < corners.length; i++) {
      double[] point = corners[i].toArray();
      for (int axis = 0; axis < 3; axis++) {
        least[axis] = i == 0 ? point[axis] : Math.min(least[axis], point[axis]);
        most[axis] = i == 0 ? point[axis] : Math.max(most[axis], point[axis]);
      }
    }
  }

  /** One for each pair of neighbouring sections. */
  static List<Hexahedron> between(List<LoftSection> sections) {
    List<Hexahedron> solids = new ArrayList<>();
    for (int section = 1; section < sections.size(); section++) {
      Vector3D[] corners = new Vector3D[8];
      for (int i = 0; i < corners.length; i++) {
        int round = (i & 2) == 0 ? i & 1 : 3 - (i & 1);
        Vertex corner = sections.get(section - 1 + i / 4).corners().get(round);
        corners[i] = new Vector3D(corner.x(), corner.y(), corner.z());
      }
      solids.add(new Hexahedron(corners));
    }
    return solids;
  }

  /** The Jacobian at each corner, and halfway along each edge between the sections. */
  double[] jacobians() {
    Hexahedron firstHalf = half(2, 0);
    double[] jacobians = new double[12];
    for (int i = 0; i < jacobians.length; i++) {
      jacobians[i] = i < 8 ? jacobian(i) : 2 * firstHalf.jacobian(i - 4);
    }
    return jacobians;
  }

  /** Whether one reaches into the other by more than the tolerance. */
  boolean overlaps(Hexahedron other, double tolerance) {
    for (int axis = 0; axis < 3; axis++) {
      if (most[axis] <= other.least[axis] || other.most[axis] <= least[axis]) {
        return false;
      }
    }
    // A very short piece can reach no farther into another than its own length.
    double longer = Math.max(edge(2, 0).getNorm(), other.edge(2, 0).getNorm());
    return overlaps(other, Math.min(tolerance, 0.4 * longer + 1e-9), MOST_HALVINGS);
  }

  /** A warped solid is smaller than its convex hull, and its halves are closer to theirs. */
  private boolean overlaps(Hexahedron other, double tolerance, int halvings) {
    if (hullsAreApart(other, tolerance)) {
      return false;
    }
    int own = mostWarpedFace();
    int others = other.mostWarpedFace();
    if (warp(own) < other.warp(others)) {
      return other.overlaps(this, tolerance, halvings);
    }
    if (halvings == 0 || warp(own) < tolerance / 4) {
      return true;
    }
    int one = (own / 2 + 1) % 3;
    int next = (own / 2 + 2) % 3;
    int longer = span(one) > span(next) ? one : next;
    return half(longer, 0).overlaps(other, tolerance, halvings - 1)
        || half(longer, 1).overlaps(other, tolerance, halvings - 1);
  }

  /** The separating axis test: the faces' normals, and then the cross products of edges. */
  private boolean hullsAreApart(Hexahedron other, double tolerance) {
    for (int face = 0; face < 6; face++) {
      if (separates(normal(face), other, tolerance)
          || separates(other.normal(face), other, tolerance)) {
        return true;
      }
    }
    for (int i = 0; i < 12 * 12; i++) {
      if (separates(edge(i / 12).crossProduct(other.edge(i % 12)), other, tolerance)) {
        return true;
      }
    }
    return false;
  }

  private boolean separates(Vector3D axis, Hexahedron other, double tolerance) {
    double length = axis.getNorm();
    return length > 1e-16
        && Math.min(reach(axis, 1) + other.reach(axis, -1), reach(axis, -1) + other.reach(axis, 1))
            <= tolerance * length;
  }

  private double reach(Vector3D axis, int sign) {
    double reach = Double.NEGATIVE_INFINITY;
    for (Vector3D corner : corners) {
      double along =
          corner.getX() * axis.getX() + corner.getY() * axis.getY() + corner.getZ() * axis.getZ();
      reach = Math.max(reach, sign * along);
    }
    return reach;
  }

  /** Faces are numbered by twice the direction that they end, plus 1 at its far end. */
  private Vector3D corner(int face, int one, int next) {
    int direction = face / 2;
    return corners[
        (face % 2) << direction | one << (direction + 1) % 3 | next << (direction + 2) % 3];
  }

  private Vector3D normal(int face) {
    return corner(face, 1, 1)
        .subtract(corner(face, 0, 0))
        .crossProduct(corner(face, 1, 0).subtract(corner(face, 0, 1)));
  }

  /** The distance between a face's diagonals. */
  private double warp(int face) {
    Vector3D normal = normal(face);
    double area = normal.getNorm();
    return area < 1e-16
        ? 0
        : Math.abs(corner(face, 1, 0).subtract(corner(face, 0, 0)).dotProduct(normal)) / area;
  }

  private int mostWarpedFace() {
    int worst = 0;
    for (int face = 1; face < 6; face++) {
      worst = warp(face) > warp(worst) ? face : worst;
    }
    return worst;
  }

  private double span(int direction) {
    return edge(direction, 0).getNorm() + edge(direction, 7).getNorm();
  }

  private Vector3D edge(int index) {
    int direction = index / 4;
    return corner(2 * direction + 1, index % 2, index / 2 % 2)
        .subtract(corner(2 * direction, index % 2, index / 2 % 2));
  }

  private Vector3D edge(int direction, int atCorner) {
    return corners[atCorner | 1 << direction].subtract(corners[atCorner & ~(1 << direction)]);
  }

  private double jacobian(int corner) {
    return edge(0, corner).crossProduct(edge(1, corner)).dotProduct(edge(2, corner));
  }

  private Hexahedron half(int direction, int which) {
    Vector3D[] halved = corners.clone();
    for (int i = 0; i < halved.length; i++) {
      if ((i >> direction & 1) != which) {
        halved[i] = new Vector3D(0.5, corners[i], 0.5, corners[i ^ 1 << direction]);
      }
    }
    return new Hexahedron(halved);
  }
}
