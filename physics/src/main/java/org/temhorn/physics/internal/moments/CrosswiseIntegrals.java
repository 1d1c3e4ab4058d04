package org.temhorn.physics.internal.moments;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.mesh.Rib;
import org.temhorn.physics.internal.mesh.Row;

/**
 * The integrals of 1/R, with weights 1, b, b′ and bb′, and of R, across two parallel ribs, cell by
 * cell. They follow in closed form from the repeated antiderivatives of 1/R in x − x′.
 */
final class CrosswiseIntegrals {
  /** Beyond this many cell widths the closed form cancels badly, and two points are enough. */
  private static final double FAR = 5;

  private final Row test;
  private final Row source;
  private final GaussRule rule = CellPoints.RULE;
  private final double[] x;
  private final double[] xSource;
  private final double[] second;
  private final double[] third;
  private final double[] fourth;
  private final double[] ofDistance;
  private final boolean[] isKnown;
  private Rib rib;
  private Rib sourceRib;
  private double side;
  private double apart;

  double plain;
  double byB;
  double bySourceB;
  double byBoth;
  double distance;

  CrosswiseIntegrals(Row test, Row source) {
    this.test = test;
    this.source = source;
    x = new double[test.cells() + 1];
    xSource = new double[source.cells() + 1];
    second = new double[x.length * xSource.length];
    third = new double[second.length];
    fourth = new double[second.length];
    ofDistance = new double[second.length];
    isKnown = new boolean[second.length];
    rib = test.start();
    sourceRib = source.start();
  }

  /** Moves to a pair of ribs. A side of −1 mirrors the source in x. */
  void moveTo(Rib rib, Rib sourceRib, double side) {
    this.rib = rib;
    this.sourceRib = sourceRib;
    this.side = side;
    apart = rib.distanceTo(sourceRib);
    for (int i = 0; i < x.length; i++) {
      x[i] = test.cut(i) * rib.halfWidth();
    }
    for (int j = 0; j < xSource.length; j++) {
      xSource[j] = side * source.cut(j) * sourceRib.halfWidth();
    }
    Arrays.fill(isKnown, false);
  }

  void exactly(int cell, int sourceCell) {
    double width = x[cell + 1] - x[cell];
    double sourceWidth = xSource[sourceCell + 1] - xSource[sourceCell];
    double offset = x[cell] + width / 2 - xSource[sourceCell] - sourceWidth / 2;
    double reach = FAR * Math.max(width, Math.abs(sourceWidth));
    if (offset * offset + apart * apart > reach * reach) {
      byPoints(cell, sourceCell, apart * apart, false);
      return;
    }
    int c00 = corner(cell, sourceCell);
    int c01 = corner(cell, sourceCell + 1);
    int c10 = corner(cell + 1, sourceCell);
    int c11 = corner(cell + 1, sourceCell + 1);
    double perArea = 1 / (width * sourceWidth);
    double perWidth = perArea * sourceWidth;
    double perSourceWidth = perArea * width;
    double thirds = third[c11] - third[c10] - third[c01] + third[c00];
    plain = (second[c10] + second[c01] - second[c11] - second[c00]) * perArea;
    byB = (second[c10] - second[c11] + thirds * perWidth) * perArea;
    bySourceB = (second[c01] - second[c11] - thirds * perSourceWidth) * perArea;
    byBoth =
        (-second[c11]
                - (third[c11] - third[c10]) * perSourceWidth
                + (third[c11] - third[c01]) * perWidth
                + (fourth[c11] - fourth[c10] - fourth[c01] + fourth[c00]) * perArea)
            * perArea;
    distance = (ofDistance[c10] + ofDistance[c01] - ofDistance[c11] - ofDistance[c00]) * perArea;
  }

  /** As {@link MatrixFill} sees it: two points, in single precision, none acting on itself. */
  void asFilled(int cell, int sourceCell) {
    double dy = (double) (float) rib.y() - (float) sourceRib.y();
    double dz = (double) (float) rib.z() - (float) sourceRib.z();
    byPoints(cell, sourceCell, dy * dy + dz * dz, true);
  }

  private void byPoints(int cell, int sourceCell, double apartSquared, boolean rounded) {
    plain = 0;
    byB = 0;
    bySourceB = 0;
    byBoth = 0;
    distance = 0;
    for (int i = 0; i < 2; i++) {
      double b = rule.node(i);
      double at = test.across(cell, b) * rib.halfWidth();
      for (int j = 0; j < 2; j++) {
        double sourceB = rule.node(j);
        double from = side * source.across(sourceCell, sourceB) * sourceRib.halfWidth();
        double dx = rounded ? (double) (float) at - (float) from : at - from;
        double r = Math.sqrt(dx * dx + apartSquared);
        double inverse = r > 0 ? 0.25 / r : 0;
        plain += inverse;
        byB += inverse * b;
        bySourceB += inverse * sourceB;
        byBoth += inverse * b * sourceB;
        distance += 0.25 * r;
      }
    }
  }

  private int corner(int i, int j) {
    int index = i * xSource.length + j;
    if (!isKnown[index]) {
      isKnown[index] = true;
      double d = x[i] - xSource[j];
      double dd = d * d;
      double pp = apart * apart;
      double r = Math.sqrt(dd + pp);
      double asinh = Math.copySign(Math.log((Math.abs(d) + r) / apart), d);
      second[index] = d * asinh - r;
      third[index] = (0.5 * dd - 0.25 * pp) * asinh - 0.75 * d * r;
      fourth[index] =
          d * (dd * (1.0 / 6) - 0.25 * pp) * asinh + (pp * (1.0 / 9) - 11.0 / 36 * dd) * r;
      ofDistance[index] = r * r * r * (1.0 / 6) + 0.5 * pp * second[index];
    }
    return index;
  }
}
