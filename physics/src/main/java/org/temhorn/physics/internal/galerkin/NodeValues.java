package org.temhorn.physics.internal.galerkin;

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

  NodeValues minus(NodeValues other) {
    NodeValues difference = new NodeValues(values[0].length);
    for (int row = 0; row < values.length; row++) {
      for (int node = 0; node < values[row].length; node++) {
        difference.values[row][node] = values[row][node] - other.values[row][node];
      }
    }
    return difference;
  }
}
