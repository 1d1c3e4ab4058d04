package org.temhorn.physics.internal.galerkin;

import java.util.List;
import java.util.TreeSet;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.patch.Legendre;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.Seam;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Carries the current across a seam by projecting it onto the polynomials of the edges that it
 * enters. The total is always kept exactly, and so is its distribution where the edges match.
 */
final class Mortar {
  private static final double TOLERANCE = 1e-10;

  /** An overlap shorter than this share of an edge is rounding. */
  private static final double SLIVER = 1e-7;

  private record Border(SpaceCurve curve, Patch.Axis axis) {
    static Border of(Mesh mesh, PatchEdge edge) {
      Patch patch = mesh.patches().get(edge.patch());
      return new Border(patch.border(edge.side()), edge.side().along(patch));
    }

    Vec3 at(double parameter) {
      return curve.at(axis.grading().fraction(parameter));
    }

    double nearest(Vec3 point) {
      return GoldenSection.minimum(
          parameter -> {
            Vec3 offset = at(parameter).minus(point);
            return offset.dot(offset);
          },
          0,
          1,
          TOLERANCE);
    }

    double distanceTo(Vec3 point) {
      return at(nearest(point)).distanceTo(point);
    }
  }

  private Mortar() {}

  /** By edge entered, by degree on the edge left, the coefficient of each degree entered. */
  static double[][][] projection(Mesh mesh, Seam seam) {
    Border out = Border.of(mesh, seam.out());
    List<Border> in = seam.in().stream().map(edge -> Border.of(mesh, edge)).toList();
    double[][][] projection = new double[in.size()][][];
    TreeSet<Double> ends = new TreeSet<>();
    for (int i = 0; i < in.size(); i++) {
      projection[i] = new double[out.axis.order()][in.get(i).axis.order()];
      ends.add(out.nearest(in.get(i).at(0)));
      ends.add(out.nearest(in.get(i).at(1)));
    }
    ends.add(1.0);
    double from = 0;
    for (double to : in.isEmpty() ? List.<Double>of() : ends) {
      if (to == 1 || (to - from > SLIVER && 1 - to > SLIVER)) {
        int entered = nearestOf(in, out.at((from + to) / 2));
        add(out, from, to, in.get(entered), projection[entered]);
        from = to;
      }
    }
    return projection;
  }

  private static int nearestOf(List<Border> borders, Vec3 point) {
    int nearest = 0;
    for (int i = 1; i < borders.size(); i++) {
      if (borders.get(i).distanceTo(point) < borders.get(nearest).distanceTo(point)) {
        nearest = i;
      }
    }
    return nearest;
  }

  private static void add(Border out, double from, double to, Border in, double[][] projection) {
    GaussRule rule = GaussRule.of(Math.max(out.axis.order(), in.axis.order()) + 1);
    for (int i = 0; i < rule.size(); i++) {
      double parameter = from + rule.node(i) * (to - from);
      double[] leaving = Legendre.values(out.axis.order(), parameter);
      double[] entering = Legendre.values(in.axis.order(), in.nearest(out.at(parameter)));
      for (int n = 0; n < leaving.length; n++) {
        for (int m = 0; m < entering.length; m++) {
          projection[n][m] += rule.weight(i) * (to - from) * leaving[n] * entering[m];
        }
      }
    }
  }
}
