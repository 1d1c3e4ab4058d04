package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/** The near integrals over a patch, one straight line of it at a time. */
final class PatchIntegrals implements NearIntegrals {
  private static final int SAMPLES = 8;

  /** A point on the patch is treated as this far off it, over the patch's smaller side. */
  private static final double CLOSEST = 2e-3;

  /** One term's mean at each node, and that of its gradient with respect to the point. */
  private static final class Term {
    private final double[] values;
    private final double[][] gradient;
    private final double[] onLine;
    private final double[] acrossLine;
    private final double[] alongLine;

    private Term(Patch patch) {
      values = new double[patch.nodes()];
      gradient = new double[3][patch.nodes()];
      onLine = new double[patch.nodesT()];
      acrossLine = new double[patch.nodesT()];
      alongLine = new double[patch.nodesT()];
    }

    double of(int kind, int node) {
      return kind == 0 ? values[node] : gradient[kind - 1][node];
    }
  }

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
  private final Term inverse;
  private final Term linear;

  PatchIntegrals(Patch patch, double digits, boolean withGradients) {
    this.patch = patch;
    this.withGradients = withGradients;
    inT = new AdaptedRule(patch.nodesT(), patch.t().grading(), digits, false);
    inV = new AdaptedRule(patch.nodesV(), patch.v().grading(), digits, true);
    inverse = new Term(patch);
    linear = new Term(patch);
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
    return inverse.of(kind, node);
  }

  @Override
  public double linear(int kind, int node) {
    return linear.of(kind, node);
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
    clear(inverse);
    clear(linear);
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
    sumLine(points, foot, spanSquare, acrossSquare);
    if (withGradients) {
      sumLineGradients(points, foot, spanSquare, acrossSquare);
    }
    int nodesT = inverse.onLine.length;
    int nodesV = inverse.values.length / nodesT;
    for (int j = lines.areNodes() ? line : 0; j < (lines.areNodes() ? line + 1 : nodesV); j++) {
      double share = lines.shares()[line * nodesV + j];
      for (int i = 0; i < nodesT; i++) {
        inverse.values[j * nodesT + i] += share * inverse.onLine[i];
        linear.values[j * nodesT + i] += share * linear.onLine[i];
      }
      if (withGradients) {
        addGradient(inverse, j * nodesT, across.times(share), span.times(share));
        addGradient(linear, j * nodesT, across.times(share), span.times(share));
      }
    }
  }

  private void sumLine(
      AdaptedRule.Points points, double foot, double spanSquare, double acrossSquare) {
    double[] ofInverse = inverse.onLine;
    double[] ofLinear = linear.onLine;
    double[] shares = points.shares();
    int nodes = ofInverse.length;
    for (int i = 0; i < nodes; i++) {
      ofInverse[i] = 0;
      ofLinear[i] = 0;
    }
    for (int k = 0; k < points.count(); k++) {
      double along = foot - points.fraction(k);
      double distance = Math.sqrt(acrossSquare + spanSquare * along * along);
      double reciprocal = 1 / distance;
      if (points.areNodes()) {
        ofInverse[k] = reciprocal;
        ofLinear[k] = distance;
      } else {
        for (int i = 0; i < nodes; i++) {
          ofInverse[i] += shares[k * nodes + i] * reciprocal;
          ofLinear[i] += shares[k * nodes + i] * distance;
        }
      }
    }
  }

  private void sumLineGradients(
      AdaptedRule.Points points, double foot, double spanSquare, double acrossSquare) {
    int nodes = inverse.onLine.length;
    Arrays.fill(inverse.acrossLine, 0);
    Arrays.fill(inverse.alongLine, 0);
    Arrays.fill(linear.acrossLine, 0);
    Arrays.fill(linear.alongLine, 0);
    for (int k = 0; k < points.count(); k++) {
      double along = foot - points.fraction(k);
      double reciprocal = 1 / Math.sqrt(acrossSquare + spanSquare * along * along);
      double cubed = -reciprocal * reciprocal * reciprocal;
      for (int i = points.areNodes() ? k : 0; i < (points.areNodes() ? k + 1 : nodes); i++) {
        double share = points.shares()[k * nodes + i];
        inverse.acrossLine[i] += share * cubed;
        inverse.alongLine[i] += share * cubed * along;
        linear.acrossLine[i] += share * reciprocal;
        linear.alongLine[i] += share * reciprocal * along;
      }
    }
  }

  private static void addGradient(Term term, int firstNode, Vec3 across, Vec3 span) {
    for (int i = 0; i < term.onLine.length; i++) {
      double ofAcross = term.acrossLine[i];
      double ofSpan = term.alongLine[i];
      term.gradient[0][firstNode + i] += across.x() * ofAcross + span.x() * ofSpan;
      term.gradient[1][firstNode + i] += across.y() * ofAcross + span.y() * ofSpan;
      term.gradient[2][firstNode + i] += across.z() * ofAcross + span.z() * ofSpan;
    }
  }

  private void clear(Term term) {
    Arrays.fill(term.values, 0);
    for (int axis = 0; axis < 3 && withGradients; axis++) {
      Arrays.fill(term.gradient[axis], 0);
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
