package org.temhorn.physics.internal.moments;

import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.mesh.Rib;
import org.temhorn.physics.internal.mesh.Row;

/** Quadrature along two rows at once, for an integrand that is singular where they meet. */
final class LengthwiseRule {
  /** Takes one node: a place along each row, from 0 to 1. */
  interface Integrand {
    void add(double a, double aSource, double weight);
  }

  /** A part of a row, as a line in the plane x = 0. */
  record Span(Rib start, Rib end, double from, double to) {
    static Span of(Row row, boolean mirrored) {
      return mirrored
          ? new Span(row.start().mirrored(), row.end().mirrored(), 0, 1)
          : new Span(row.start(), row.end(), 0, 1);
    }

    double length() {
      return start.distanceTo(end);
    }

    double at(double t) {
      return from + t * (to - from);
    }

    Span half(boolean first) {
      Rib middle = start.toward(end, 0.5);
      return first ? new Span(start, middle, from, at(0.5)) : new Span(middle, end, at(0.5), to);
    }

    Span reversed() {
      return new Span(end, start, to, from);
    }

    /** Rows never cross, so the closest approach is at an end of one. */
    double distanceTo(Span other) {
      return Math.min(
          Math.min(distanceTo(other.start), distanceTo(other.end)),
          Math.min(other.distanceTo(start), other.distanceTo(end)));
    }

    private double distanceTo(Rib rib) {
      double rise = end.y() - start.y();
      double run = end.z() - start.z();
      double t =
          ((rib.y() - start.y()) * rise + (rib.z() - start.z()) * run) / (rise * rise + run * run);
      return rib.distanceTo(start.toward(end, Math.max(0, Math.min(1, t))));
    }
  }

  private static final double NEAR_DIAGONAL = 0.25;
  private static final int DEEPEST_SPLIT = 24;

  private final Integrand integrand;
  private final int refinement;

  /**
   * Two kinds of row need more nodes: the slivers of a step in width, whose sides sweep past each
   * other, and rows much longer than their gap, which their images nearly cancel.
   */
  LengthwiseRule(Row test, Row source, Integrand integrand) {
    this.integrand = integrand;
    double skew = Math.max(skew(test), skew(source));
    double flatness = Math.max(flatness(test), flatness(source));
    refinement = skew > 30 ? 5 : flatness > 15 ? 3 : skew > 5 || flatness > 4 ? 2 : 1;
  }

  private static double skew(Row row) {
    return Math.abs(row.end().halfWidth() - row.start().halfWidth())
        / row.start().distanceTo(row.end());
  }

  private static double flatness(Row row) {
    return row.start().distanceTo(row.end()) / Math.abs(row.start().y() + row.end().y());
  }

  private GaussRule gauss(int size) {
    return GaussRule.of(size * refinement);
  }

  /** The half of a row against itself where a is above the source's, crowded to the diagonal. */
  void belowDiagonal(Row row) {
    double widening = row.end().halfWidth() / row.start().halfWidth();
    GaussRule along = gauss(Math.max(widening, 1 / widening) > 1.3 ? 3 : 2);
    GaussRule near = gauss(5);
    for (int i = 0; i < near.size(); i++) {
      double t = near.node(i);
      double weight = NEAR_DIAGONAL * 3 * t * t * near.weight(i);
      besideDiagonal(NEAR_DIAGONAL * t * t * t, weight, along);
    }
    GaussRule far = gauss(4);
    for (int i = 0; i < far.size(); i++) {
      double offset = NEAR_DIAGONAL + (1 - NEAR_DIAGONAL) * far.node(i);
      besideDiagonal(offset, (1 - NEAR_DIAGONAL) * far.weight(i), along);
    }
  }

  void between(Span test, Span source) {
    split(test, source, 0);
  }

  private void besideDiagonal(double offset, double weight, GaussRule along) {
    for (int i = 0; i < along.size(); i++) {
      double aSource = (1 - offset) * along.node(i);
      integrand.add(aSource + offset, aSource, weight * (1 - offset) * along.weight(i));
    }
  }

  private void split(Span test, Span source, int depth) {
    double longer = Math.max(test.length(), source.length());
    double shorter = Math.min(test.length(), source.length());
    double separation = test.distanceTo(source) / longer;
    if (separation > 0.45 || depth == DEEPEST_SPLIT) {
      product(test, source, gauss(separation > 3 ? 2 : separation > 0.8 ? 3 : 4));
    } else if (separation < 1e-9 && longer < 3.5 * shorter) {
      corner(fromCorner(test, source), fromCorner(source, test));
    } else {
      boolean halveTest = test.length() == longer;
      for (boolean first : new boolean[] {true, false}) {
        split(
            halveTest ? test.half(first) : test,
            halveTest ? source : source.half(first),
            depth + 1);
      }
    }
  }

  private static Span fromCorner(Span span, Span other) {
    return other.distanceTo(span.start()) < other.distanceTo(span.end()) ? span : span.reversed();
  }

  private void product(Span test, Span source, GaussRule rule) {
    double area = (test.to() - test.from()) * (source.to() - source.from());
    for (int i = 0; i < rule.size(); i++) {
      for (int j = 0; j < rule.size(); j++) {
        integrand.add(
            test.at(rule.node(i)), source.at(rule.node(j)), area * rule.weight(i) * rule.weight(j));
      }
    }
  }

  /** Duffy's transformation, for spans that start at the same rib. */
  private void corner(Span test, Span source) {
    double area = Math.abs((test.to() - test.from()) * (source.to() - source.from()));
    GaussRule outward = gauss(4);
    GaussRule around = gauss(3);
    for (int i = 0; i < outward.size(); i++) {
      double r = outward.node(i);
      for (int j = 0; j < around.size(); j++) {
        double weight = area * r * outward.weight(i) * around.weight(j);
        integrand.add(test.at(r), source.at(r * around.node(j)), weight);
        integrand.add(test.at(r * around.node(j)), source.at(r), weight);
      }
    }
  }
}
