package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import org.temhorn.physics.internal.patch.Cell;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Vec3;

/** The near integrals over a cell, by a rule in each direction that crowds toward the point. */
final class CellIntegrals implements NearIntegrals {
  /** A point in the cell is treated as this far from the singularity, over the closest spacing. */
  private static final double CLOSEST = 0.25;

  private static final int NEWTON_STEPS = 4;

  private final Cell cell;

  /** For each node: 1 / R and R, and then perhaps the three components of each one's gradient. */
  private final int terms;

  private final AdaptedRule[] rules = new AdaptedRule[3];
  private final double[] sample;
  private final double[] line;
  private final double[] plane;
  private final double[] sums;
  private final Vec3 centre;
  private final double radius;
  private final double reach;
  private final double closest;

  CellIntegrals(Cell cell, double digits, boolean withGradients) {
    this.cell = cell;
    terms = withGradients ? 2 * NearTerms.KINDS : 2;
    sample = new double[terms];
    line = new double[terms * cell.nodes(0)];
    plane = new double[line.length * cell.nodes(1)];
    sums = new double[plane.length * cell.nodes(2)];
    double widest = 0;
    double spacing = Double.POSITIVE_INFINITY;
    for (int direction = 0; direction < 3; direction++) {
      rules[direction] = new AdaptedRule(cell.nodes(direction), Grading.EVEN, digits, true);
      widest = Math.max(widest, rules[direction].reach() * cell.sizes().get(direction));
      spacing = Math.min(spacing, cell.sizes().get(direction) / cell.nodes(direction));
    }
    reach = widest;
    closest = CLOSEST * spacing;
    centre = cell.point(0.5, 0.5, 0.5);
    double farthest = 0;
    for (int i = 0; i <= 4; i++) {
      for (Vec3 corner : cell.corners(i / 4.0)) {
        farthest = Math.max(farthest, centre.distanceTo(corner));
      }
    }
    radius = farthest;
  }

  @Override
  public double inverse(int kind, int node) {
    return sums[node * terms + 2 * kind];
  }

  @Override
  public double linear(int kind, int node) {
    return sums[node * terms + 2 * kind + 1];
  }

  @Override
  public boolean integrate(Vec3 point) {
    if (point.distanceTo(centre) > radius + reach) {
      return false;
    }
    double[] nearest = nearest(point);
    double distance = cell.point(nearest[0], nearest[1], nearest[2]).distanceTo(point);
    if (distance > reach) {
      return false;
    }
    Vec3[] tangents = cell.tangents(nearest[0], nearest[1], nearest[2]);
    AdaptedRule.Points[] points = new AdaptedRule.Points[3];
    for (int direction = 0; direction < 3; direction++) {
      double length = Math.max(tangents[direction].norm(), cell.sizes().get(direction) / 4);
      points[direction] =
          rules[direction].around(nearest[direction], Math.max(distance, closest) / length);
    }
    Arrays.fill(sums, 0);
    for (int l = 0; l < points[2].count(); l++) {
      Vec3[] corners = cell.corners(points[2].fraction(l));
      Arrays.fill(plane, 0);
      for (int j = 0; j < points[1].count(); j++) {
        Vec3 start = corners[0].toward(corners[2], points[1].fraction(j));
        Vec3 end = corners[1].toward(corners[3], points[1].fraction(j));
        sumLine(point.minus(start), end.minus(start), points[0]);
        share(line, points[1], j, plane);
      }
      share(plane, points[2], l, sums);
    }
    return true;
  }

  private void sumLine(Vec3 offset, Vec3 span, AdaptedRule.Points points) {
    Arrays.fill(line, 0);
    // It matters only where a point of the rule all but meets the singularity.
    double softening = 0.01 * closest * closest;
    for (int i = 0; i < points.count(); i++) {
      double x = offset.x() - points.fraction(i) * span.x();
      double y = offset.y() - points.fraction(i) * span.y();
      double z = offset.z() - points.fraction(i) * span.z();
      double distance = Math.sqrt(x * x + y * y + z * z + softening);
      double reciprocal = 1 / distance;
      sample[0] = reciprocal;
      sample[1] = distance;
      if (terms > 2) {
        double cubed = -reciprocal * reciprocal * reciprocal;
        sample[2] = cubed * x;
        sample[3] = reciprocal * x;
        sample[4] = cubed * y;
        sample[5] = reciprocal * y;
        sample[6] = cubed * z;
        sample[7] = reciprocal * z;
      }
      share(sample, points, i, line);
    }
  }

  /** Adds the values at one point of a rule to each node of its direction. */
  private static void share(double[] values, AdaptedRule.Points points, int point, double[] sums) {
    int nodes = sums.length / values.length;
    double[] shares = points.shares();
    for (int node = 0, at = 0; node < nodes; node++) {
      double share = shares[point * nodes + node];
      for (int i = 0; i < values.length; i++, at++) {
        sums[at] += share * values[i];
      }
    }
  }

  /** The parameters of the cell's nearest point, roughly: a few Gauss–Newton steps within it. */
  private double[] nearest(Vec3 point) {
    double[] at = {0.5, 0.5, 0.5};
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Vec3[] tangents = cell.tangents(at[0], at[1], at[2]);
      Vec3 miss = point.minus(cell.point(at[0], at[1], at[2]));
      for (int sweep = 0; sweep < 3 * 3; sweep++) {
        int direction = 2 - sweep % 3;
        Vec3 tangent = tangents[direction];
        double wanted = at[direction] + miss.dot(tangent) / (tangent.dot(tangent) + 1e-30);
        double next = Math.max(0, Math.min(1, wanted));
        miss = miss.minus(tangent.times(next - at[direction]));
        at[direction] = next;
      }
    }
    return at;
  }
}
