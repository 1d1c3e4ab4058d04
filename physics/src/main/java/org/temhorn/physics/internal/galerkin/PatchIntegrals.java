package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/** The near integrals over a patch, one straight line of it at a time. */
final class PatchIntegrals implements NearIntegrals {
  private static final int SAMPLES = 8;

  /** A point on the patch is treated as this far off it, over the patch's smaller side. */
  private static final double CLOSEST = 2e-3;

  private final Patch patch;
  private final boolean withGradients;
  private final AdaptedRule inT;
  private final AdaptedRule inV;
  private final Vec3[] starts = new Vec3[SAMPLES + 1];
  private final Vec3[] spans = new Vec3[SAMPLES + 1];
  private final Vec3 centre;
  private final double radius;
  private final double reach;
  private final double sampleStep;
  private final double[] reciprocals = new double[AdaptedRule.MOST_POINTS];

  /** For each kind, 1 / R and then R. */
  private final int terms;

  /** For each node of one line, its terms. */
  private final double[] onLine;

  /** The same for each line of nodes. */
  private final double[][] sums;

  PatchIntegrals(Patch patch, double digits, boolean withGradients) {
    this.patch = patch;
    this.withGradients = withGradients;
    inT = new AdaptedRule(patch.nodesT(), patch.t().grading(), digits, false);
    inV = new AdaptedRule(patch.nodesV(), patch.v().grading(), digits, true);
    terms = withGradients ? 2 * NearTerms.KINDS : 2;
    onLine = new double[terms * patch.nodesT()];
    sums = new double[patch.nodesV()][onLine.length];
    centre = patch.from().at(0.5).toward(patch.to().at(0.5), 0.5);
    double farthest = 0;
    double widest = 0;
    for (int i = 0; i <= SAMPLES; i++) {
      starts[i] = patch.from().at((double) i / SAMPLES);
      Vec3 end = patch.to().at((double) i / SAMPLES);
      spans[i] = end.minus(starts[i]);
      widest = Math.max(widest, spans[i].norm());
      farthest = Math.max(farthest, Math.max(centre.distanceTo(starts[i]), centre.distanceTo(end)));
    }
    double length = Math.max(patch.from().length(), patch.to().length());
    radius = farthest;
    sampleStep = length / SAMPLES;
    reach = Math.max(inT.reach() * widest, inV.reach() * length);
  }

  @Override
  public double inverse(int kind, int node) {
    return sums[node / patch.nodesT()][node % patch.nodesT() * terms + 2 * kind];
  }

  @Override
  public double linear(int kind, int node) {
    return sums[node / patch.nodesT()][node % patch.nodesT() * terms + 2 * kind + 1];
  }

  @Override
  public boolean integrate(Vec3 point) {
    if (point.distanceTo(centre) > radius + reach) {
      return false;
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= SAMPLES; i++) {
      double square = squareDistance(point.minus(starts[i]), spans[i]);
      if (square < least) {
        least = square;
        best = i;
      }
    }
    if (least > reach * reach) {
      return false;
    }
    double sampled = Math.sqrt(least);
    double nearest =
        GoldenSection.minimum(
            place -> squareDistanceAt(point, place),
            Math.max(0, best - 1.0) / SAMPLES,
            Math.min(SAMPLES, best + 1.0) / SAMPLES,
            sampled > sampleStep ? 0.2 / SAMPLES : 1e-5);
    double speed = Math.max(patch.from().slope(nearest).norm(), patch.to().slope(nearest).norm());
    speed = Math.max(speed, SAMPLES * sampleStep / 2);
    double closest = CLOSEST * Math.min(speed, spans[best].norm() + spans[SAMPLES / 2].norm() / 8);
    double height = Math.max(Math.sqrt(squareDistanceAt(point, nearest)), closest) / speed;
    for (double[] line : sums) {
      Arrays.fill(line, 0);
    }
    AdaptedRule.Points lines = inV.around(nearest, height);
    for (int line = 0; line < lines.count(); line++) {
      addLine(point, lines, line);
    }
    return true;
  }

  private void addLine(Vec3 point, AdaptedRule.Points lines, int line) {
    Vec3 start = patch.from().at(lines.fraction(line));
    Vec3 span = patch.to().at(lines.fraction(line)).minus(start);
    Vec3 offset = point.minus(start);
    double spanSquare = span.dot(span);
    double foot = offset.dot(span) / spanSquare;
    Vec3 across = offset.minus(span.times(foot));
    double acrossSquare = across.dot(across);
    AdaptedRule.Points points = inT.around(foot, Math.sqrt(acrossSquare / spanSquare));
    Arrays.fill(onLine, 0);
    if (withGradients) {
      sumLineWithGradients(points, foot, across, span);
    } else {
      sumLine(points, foot, spanSquare, acrossSquare);
    }
    double[] values = onLine;
    for (int j = lines.areNodes() ? line : 0;
        j < (lines.areNodes() ? line + 1 : sums.length);
        j++) {
      double share = lines.shares()[line * sums.length + j];
      double[] sum = sums[j];
      for (int i = 0; i < values.length; i++) {
        sum[i] += share * values[i];
      }
    }
  }

  private void sumLine(
      AdaptedRule.Points points, double foot, double spanSquare, double acrossSquare) {
    double[] values = onLine;
    double[] shares = points.shares();
    int nodes = patch.nodesT();
    for (int k = 0; k < points.count(); k++) {
      double along = foot - points.fraction(k);
      double distance = Math.sqrt(acrossSquare + spanSquare * along * along);
      double reciprocal = 1 / distance;
      for (int i = points.areNodes() ? k : 0; i < (points.areNodes() ? k + 1 : nodes); i++) {
        values[2 * i] += shares[k * nodes + i] * reciprocal;
        values[2 * i + 1] += shares[k * nodes + i] * distance;
      }
    }
  }

  /** A gradient has one part across the line, and one along it. */
  private void sumLineWithGradients(
      AdaptedRule.Points points, double foot, Vec3 across, Vec3 span) {
    double spanSquare = span.dot(span);
    double acrossSquare = across.dot(across);
    for (int k = 0; k < points.count(); k++) {
      double along = foot - points.fraction(k);
      reciprocals[k] = 1 / Math.sqrt(acrossSquare + spanSquare * along * along);
    }
    double[] shares = points.shares();
    int nodes = patch.nodesT();
    for (int i = 0; i < nodes; i++) {
      double inverse = 0;
      double inverseAlong = 0;
      double linear = 0;
      double cubed = 0;
      double cubedAlong = 0;
      for (int k = points.areNodes() ? i : 0;
          k < (points.areNodes() ? i + 1 : points.count());
          k++) {
        double along = foot - points.fraction(k);
        double term = shares[k * nodes + i] * reciprocals[k];
        double steep = term * reciprocals[k] * reciprocals[k];
        inverse += term;
        inverseAlong += term * along;
        linear += term * (acrossSquare + spanSquare * along * along);
        cubed -= steep;
        cubedAlong -= steep * along;
      }
      int at = i * terms;
      onLine[at] = inverse;
      onLine[at + 1] = linear;
      onLine[at + 2] = across.x() * cubed + span.x() * cubedAlong;
      onLine[at + 3] = across.x() * inverse + span.x() * inverseAlong;
      onLine[at + 4] = across.y() * cubed + span.y() * cubedAlong;
      onLine[at + 5] = across.y() * inverse + span.y() * inverseAlong;
      onLine[at + 6] = across.z() * cubed + span.z() * cubedAlong;
      onLine[at + 7] = across.z() * inverse + span.z() * inverseAlong;
    }
  }

  private double squareDistanceAt(Vec3 point, double place) {
    Vec3 start = patch.from().at(place);
    return squareDistance(point.minus(start), patch.to().at(place).minus(start));
  }

  private static double squareDistance(Vec3 offset, Vec3 span) {
    double spanSquare = span.dot(span);
    double foot = spanSquare == 0 ? 0 : Math.max(0, Math.min(1, offset.dot(span) / spanSquare));
    Vec3 across = offset.minus(span.times(foot));
    return across.dot(across);
  }
}
