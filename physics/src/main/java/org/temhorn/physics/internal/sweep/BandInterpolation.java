package org.temhorn.physics.internal.sweep;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Interpolates a moment matrix between a few wavenumbers. Every entry is a sum of exp(−jkR) and of
 * k² times that, for distances R up to the horn's diameter, so the weights are those that fit these
 * functions best. That takes fewer nodes than a polynomial, and is most exact for the near terms,
 * which are the largest.
 */
final class BandInterpolation {
  /** Keeps the weights small, so that they do not magnify single precision's rounding. */
  private static final double RIDGE = 1e-6;

  /** The share of the diameter within which the fit's emphasis stops growing. */
  private static final double NEAR = 0.01;

  /** Chebyshev's nodes crowd the ends more than waves need; at 1 the nodes would be even. */
  private static final double EVENNESS = 0.8;

  private final double[] nodes;
  private final double diameter;
  private final int distances;
  private final DecompositionSolver fit;

  BandInterpolation(double low, double high, int count, double diameter) {
    this.diameter = diameter;
    nodes = nodes(low, high, count);
    distances = 2 * count;
    double[][] columns = new double[2 * count][];
    for (int i = 0; i < count; i++) {
      columns[2 * i] = functions(nodes[i], 0);
      columns[2 * i + 1] = functions(nodes[i], Math.PI / 2);
    }
    for (int i = 0; i < columns.length; i++) {
      columns[i][columns[i].length - 1 - i] = RIDGE;
    }
    fit = new QRDecomposition(new Array2DRowRealMatrix(columns, false).transpose()).getSolver();
  }

  /** Both ends, and wavenumbers between that lie closer toward them. */
  static double[] nodes(double low, double high, int count) {
    double[] nodes = new double[count];
    for (int i = 0; i < count; i++) {
      double place =
          Math.asin(EVENNESS * Math.cos(Math.PI * i / (count - 1))) / Math.asin(EVENNESS);
      nodes[i] = low + (high - low) * (1 - place) / 2;
    }
    return nodes;
  }

  int size() {
    return nodes.length;
  }

  double node(int index) {
    return nodes[index];
  }

  /** Each node's complex weight in the value at a wavenumber, real part first. */
  double[] weights(double wavenumber) {
    return fit.solve(new ArrayRealVector(functions(wavenumber, 0), false)).toArray();
  }

  /** The functions to fit, turned by a phase, with room for the ridge's rows after them. */
  private double[] functions(double wavenumber, double phase) {
    double[] values = new double[4 * distances + 2 * nodes.length];
    double square = Math.pow(wavenumber / nodes[nodes.length - 1], 2);
    for (int i = 0; i < distances; i++) {
      double share = (1 - Math.cos(Math.PI * i / (distances - 1))) / 2;
      double emphasis = NEAR / (NEAR + share);
      double angle = phase - wavenumber * share * diameter;
      values[4 * i] = emphasis * Math.cos(angle);
      values[4 * i + 1] = emphasis * Math.sin(angle);
      values[4 * i + 2] = square * values[4 * i];
      values[4 * i + 3] = square * values[4 * i + 1];
    }
    return values;
  }
}
