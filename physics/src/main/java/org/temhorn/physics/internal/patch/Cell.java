package org.temhorn.physics.internal.patch;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A hexahedron of dielectric: bilinear in directions 0 and 1 between four curves, which run along
 * direction 2. Each parameter runs from 0 to 1.
 *
 * @param edges at (0, 0), (1, 0), (0, 1) and (1, 1) in the first two directions
 * @param sizes its rough length in each direction. A changed horn keeps its template's, since they
 *     decide which currents are the unknowns
 * @param susceptibility εr − 1, whose imaginary part is negative where there is loss
 */
public record Cell(
    List<SpaceCurve> edges, List<Patch.Axis> axes, List<Double> sizes, Complex susceptibility) {
  public Vec3 point(double u, double v, double w) {
    return between(corners(w), u, v);
  }

  /** The corners of the cross-section at a parameter of direction 2. */
  public Vec3[] corners(double w) {
    return new Vec3[] {
      edges.get(0).at(w), edges.get(1).at(w), edges.get(2).at(w), edges.get(3).at(w)
    };
  }

  /** The point's slope in each of the three parameters. */
  public Vec3[] tangents(double u, double v, double w) {
    return tangents(edges, u, v, w);
  }

  /** The same, between any four curves. */
  public static Vec3[] tangents(List<SpaceCurve> edges, double u, double v, double w) {
    Vec3[] corners = new Vec3[4];
    Vec3[] slopes = new Vec3[4];
    for (int i = 0; i < slopes.length; i++) {
      corners[i] = edges.get(i).at(w);
      slopes[i] = edges.get(i).slope(w);
    }
    return new Vec3[] {
      between(corners, 1, v).minus(between(corners, 0, v)),
      between(corners, u, 1).minus(between(corners, u, 0)),
      between(slopes, u, v)
    };
  }

  /** A point of the bilinear surface between four corners, which are in the order of the edges. */
  public static Vec3 between(Vec3[] corners, double u, double v) {
    return corners[0].toward(corners[1], u).toward(corners[2].toward(corners[3], u), v);
  }

  /** Of refraction. */
  public double index() {
    return Math.sqrt(1 + susceptibility.getReal());
  }

  public int order(int direction) {
    return axes.get(direction).order();
  }

  public int nodes(int direction) {
    return axes.get(direction).nodes();
  }

  public Patch face(CellSide side) {
    int end = side.isEnd() ? 1 : 0;
    SpaceCurve from;
    SpaceCurve to;
    if (side.direction() == 2) {
      Vec3[] corners = corners(end);
      from = SpaceCurve.line(corners[0], corners[2]);
      to = SpaceCurve.line(corners[1], corners[3]);
    } else {
      from = edges.get(end << side.direction());
      to = edges.get(end << side.direction() | 1 << side.alongT());
    }
    return new Patch(
        from, to, axes.get(side.alongT()), axes.get(side.alongV()), Optional.empty(), 0);
  }

  Cell mirroredIn(double z) {
    return new Cell(
        edges.stream().map(edge -> edge.mirroredIn(z)).toList(), axes, sizes, susceptibility);
  }
}
