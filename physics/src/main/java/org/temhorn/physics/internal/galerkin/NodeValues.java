package org.temhorn.physics.internal.galerkin;

import org.apache.commons.math3.complex.Complex;

/**
 * A complex vector and a complex scalar at every node: the current elements with their divergence,
 * or the two potentials that these make.
 */
public final class NodeValues {
  /** The scalar's component; 0, 1 and 2 are the vector's x, y and z. */
  public static final int SCALAR = 3;

  public static final int COMPONENTS = 4;

  private final double[][] values;

  NodeValues(int nodes) {
    values = new double[2 * COMPONENTS][nodes];
  }

  public double[] real(int component) {
    return values[2 * component];
  }

  public double[] imaginary(int component) {
    return values[2 * component + 1];
  }

  /** The real part for 0, and the imaginary part for 1. */
  double[] part(int component, int part) {
    return values[2 * component + part];
  }

  /** The square of the vector's magnitude. */
  public double vectorSquare(int node) {
    double square = 0;
    for (int row = 0; row < 2 * SCALAR; row++) {
      square += values[row][node] * values[row][node];
    }
    return square;
  }

  /** Adds a multiple of others to these, and returns these. */
  NodeValues add(double factor, NodeValues other) {
    for (int row = 0; row < values.length; row++) {
      double[] sums = values[row];
      double[] terms = other.values[row];
      for (int node = 0; node < sums.length; node++) {
        sums[node] += factor * terms[node];
      }
    }
    return this;
  }

  /** Multiplies the vectors by one factor and the scalars by another, and returns these. */
  NodeValues scale(double ofVector, double ofScalar) {
    for (int row = 0; row < values.length; row++) {
      double factor = row / 2 == SCALAR ? ofScalar : ofVector;
      double[] scaled = values[row];
      for (int node = 0; node < scaled.length; node++) {
        scaled[node] *= factor;
      }
    }
    return this;
  }

  /** The sum of the products at all nodes, with no conjugate. */
  Complex dot(NodeValues other) {
    double real = 0;
    double imaginary = 0;
    for (int component = 0; component < COMPONENTS; component++) {
      double[] re = real(component);
      double[] im = imaginary(component);
      double[] otherRe = other.real(component);
      double[] otherIm = other.imaginary(component);
      for (int node = 0; node < re.length; node++) {
        real += re[node] * otherRe[node] - im[node] * otherIm[node];
        imaginary += re[node] * otherIm[node] + im[node] * otherRe[node];
      }
    }
    return new Complex(real, imaginary);
  }
}
