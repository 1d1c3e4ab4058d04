package org.temhorn.physics.internal.moments;

import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.mesh.Rib;
import org.temhorn.physics.internal.mesh.Row;
import org.temhorn.physics.internal.mesh.Shape;
import org.temhorn.physics.internal.mesh.Symmetry;

/**
 * For each pair of cells in two nearby rows, what the fill's four points miss of the integrals of
 * 1/R and R. Those are the terms of exp(−jkR)/R that are not smooth, and neither depends on k.
 */
final class RowPairMoments {
  // Sums odd in x, which act on sideways current, come first: 4 crosswise by 4 lengthwise weights.
  private static final int EVEN = 16;
  private static final int DISTANCE = 20;
  private static final int SAWTOOTH = 21;
  private static final int SUMS = 22;

  /** Where the plates radiate, the wave along them is a little faster than a TEM wave. */
  private static final double TEM_SHARE = 0.9;

  private final Row test;
  private final Row source;
  private final boolean mirroredInY;
  private final int sides;
  private final CrosswiseIntegrals crosswise;
  private final double[] sums;

  /** A row against itself counts half, because the matrix is then added to its transpose. */
  RowPairMoments(Row test, Row source, boolean isSameRow, boolean mirroredInY, Symmetry symmetry) {
    this.test = test;
    this.source = source;
    this.mirroredInY = mirroredInY;
    sides = symmetry.copiesInX();
    crosswise = new CrosswiseIntegrals(test, source);
    sums = new double[test.cells() * source.cells() * SUMS];
    double share = isSameRow ? 0.5 : 1;
    boolean isSymmetric = isSameRow && !(mirroredInY && test.isPort());
    double scale = isSymmetric ? 1 : share;
    LengthwiseRule lengthwise =
        new LengthwiseRule(
            test, source, (a, aSource, weight) -> add(a, aSource, scale * weight, true));
    if (isSymmetric) {
      lengthwise.belowDiagonal(test);
    } else {
      lengthwise.between(
          LengthwiseRule.Span.of(test, false), LengthwiseRule.Span.of(source, mirroredInY));
    }
    GaussRule rule = CellPoints.RULE;
    for (int node = 0; node < 4; node++) {
      add(rule.node(node / 2), rule.node(node % 2), -share / 4, false);
    }
  }

  /** The correction to the potential between two cells' unit charges. */
  double scalar(int cell, int sourceCell) {
    return imageSign() * sums[start(cell, sourceCell) + EVEN];
  }

  /**
   * The correction to the term in k² between two shapes.
   *
   * @param x the test shape's {@link Mesh#sideways} current
   */
  double vector(int cell, Shape shape, double[] x, int sourceCell, Shape other, double[] xSource) {
    int start = start(cell, sourceCell);
    double sideways = 0;
    for (int i = 0; i < 4; i++) {
      int from = start + 4 * (i >> 1) + (i & 1);
      sideways +=
          x[i]
              * (xSource[0] * sums[from]
                  + xSource[1] * sums[from + 2]
                  + xSource[2] * sums[from + 8]
                  + xSource[3] * sums[from + 10]);
    }
    double ofCharges = shape.divergence() * other.divergence() * sums[start + DISTANCE] / 2;
    double total = imageSign() * (sideways + ofCharges);
    if (shape.isLengthwise() && other.isLengthwise()) {
      int even = start + EVEN;
      double ramps =
          other.offset() * (shape.offset() * sums[even] + shape.divergence() * sums[even + 1])
              + other.divergence()
                  * (shape.offset() * sums[even + 2] + shape.divergence() * sums[even + 3]);
      total += ramps * (test.rise() * source.rise() + imageSign() * test.run() * source.run());
    }
    return total;
  }

  /**
   * The term in k⁴ between lengthwise shapes. Cells of constant charge leave out a sawtooth, whose
   * stored energy makes a wave between close plates run fast. On a TEM wave I″ = −k²I gives the
   * sawtooth's slope, so that energy can be taken out again.
   */
  double sawtooth(int cell, int sourceCell) {
    double lengths = lengthSquared(test, cell) * lengthSquared(source, sourceCell);
    return TEM_SHARE * imageSign() * lengths / 4 * sums[start(cell, sourceCell) + SAWTOOTH];
  }

  private static double lengthSquared(Row row, int cell) {
    double sideways = row.across(cell, 0.5) * (row.end().halfWidth() - row.start().halfWidth());
    return row.rise() * row.rise() + row.run() * row.run() + sideways * sideways;
  }

  /** An electric wall reverses charge, and current that runs along it. */
  private int imageSign() {
    return mirroredInY ? -1 : 1;
  }

  private int start(int cell, int sourceCell) {
    return (cell * source.cells() + sourceCell) * SUMS;
  }

  private void add(double a, double aSource, double weight, boolean exact) {
    Rib sourceRib = mirroredInY ? source.at(aSource).mirrored() : source.at(aSource);
    for (int mirror = 0; mirror < sides; mirror++) {
      int side = 1 - 2 * mirror;
      crosswise.moveTo(test.at(a), sourceRib, side);
      for (int cell = 0; cell < test.cells(); cell++) {
        addCell(cell, a, aSource, weight, side * weight, exact);
      }
    }
  }

  private void addCell(int cell, double a, double aSource, double even, double odd, boolean exact) {
    for (int sourceCell = 0; sourceCell < source.cells(); sourceCell++) {
      if (exact) {
        crosswise.exactly(cell, sourceCell);
      } else {
        crosswise.asFilled(cell, sourceCell);
      }
      int start = start(cell, sourceCell);
      spread(start, odd * crosswise.plain, a, aSource);
      spread(start + 4, odd * crosswise.byB, a, aSource);
      spread(start + 8, odd * crosswise.bySourceB, a, aSource);
      spread(start + 12, odd * crosswise.byBoth, a, aSource);
      spread(start + EVEN, even * crosswise.plain, a, aSource);
      sums[start + DISTANCE] += even * crosswise.distance;
      if (exact) {
        sums[start + SAWTOOTH] += even * crosswise.plain * (a - 0.5) * (aSource - 0.5);
      }
    }
  }

  private void spread(int start, double value, double a, double aSource) {
    sums[start] += value;
    sums[start + 1] += value * a;
    sums[start + 2] += value * aSource;
    sums[start + 3] += value * a * aSource;
  }
}
