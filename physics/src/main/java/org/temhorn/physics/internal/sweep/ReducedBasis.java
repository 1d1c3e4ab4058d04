package org.temhorn.physics.internal.sweep;

import java.util.ArrayList;
import java.util.List;

/** Orthonormal real currents that span the real and imaginary parts of some complex ones. */
final class ReducedBasis {
  /** A vector with less than this outside the basis adds only rounding. */
  private static final double DEPENDENT = 1e-9;

  private final int size;
  private final List<double[]> columns = new ArrayList<>();

  ReducedBasis(List<double[]> snapshots) {
    size = snapshots.get(0).length / 2;
    for (double[] snapshot : snapshots) {
      span(part(snapshot, 0));
      span(part(snapshot, 1));
    }
  }

  List<double[]> columns() {
    return columns;
  }

  /** The columns, laid end to end. */
  double[] matrix() {
    double[] matrix = new double[size * columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      System.arraycopy(columns.get(column), 0, matrix, column * size, size);
    }
    return matrix;
  }

  /** Qᵀ v, for a complex v. */
  double[] reduce(double[] vector) {
    double[][] parts = {part(vector, 0), part(vector, 1)};
    double[] reduced = new double[2 * columns.size()];
    for (int i = 0; i < reduced.length; i++) {
      reduced[i] = dot(columns.get(i / 2), parts[i % 2]);
    }
    return reduced;
  }

  /** Q x, for a complex x. */
  double[] expand(double[] reduced) {
    double[][] parts = new double[2][size];
    for (int i = 0; i < reduced.length; i++) {
      add(reduced[i], columns.get(i / 2), parts[i % 2]);
    }
    double[] vector = new double[2 * size];
    for (int i = 0; i < vector.length; i++) {
      vector[i] = parts[i % 2][i / 2];
    }
    return vector;
  }

  static void add(double factor, double[] vector, double[] sum) {
    for (int row = 0; row < sum.length; row++) {
      sum[row] += factor * vector[row];
    }
  }

  /** Gram–Schmidt, done twice. */
  private void span(double[] vector) {
    double before = Math.sqrt(dot(vector, vector));
    for (int pass = 0; pass < 2; pass++) {
      columns.forEach(column -> add(-dot(vector, column), column, vector));
    }
    double after = Math.sqrt(dot(vector, vector));
    if (after > DEPENDENT * before) {
      double[] unit = new double[size];
      add(1 / after, vector, unit);
      columns.add(unit);
    }
  }

  private double[] part(double[] complex, int part) {
    double[] values = new double[size];
    for (int row = 0; row < size; row++) {
      values[row] = complex[2 * row + part];
    }
    return values;
  }

  private static double dot(double[] vector, double[] other) {
    double sum = 0;
    for (int row = 0; row < vector.length; row++) {
      sum += vector[row] * other[row];
    }
    return sum;
  }
}
