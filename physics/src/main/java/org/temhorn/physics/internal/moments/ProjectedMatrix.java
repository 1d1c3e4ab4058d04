package org.temhorn.physics.internal.moments;

import java.util.ArrayList;
import java.util.List;

/** One frequency's matrix, as a growing {@link ReducedBasis} sees it. */
final class ProjectedMatrix {
  private final List<float[]> products = new ArrayList<>();
  private final List<double[]> lowerRows = new ArrayList<>();

  /** Catches up with the vectors added to the basis. */
  void extend(Lanes lanes, float[] matrix, ReducedBasis basis) {
    int known = products.size();
    int size = basis.vector(0).length;
    while (products.size() < basis.size()) {
      products.add(new float[2 * size]);
    }
    int[] rowStarts = new int[4];
    float[] weights = new float[4];
    for (int first = 0; first < size; first += 4) {
      for (int j = known; j < basis.size(); j++) {
        float[] vector = basis.vector(j);
        for (int i = 0; i < 4; i++) {
          rowStarts[i] = 2 * size * Math.min(first + i, size - 1);
          weights[i] = first + i < size ? vector[first + i] : 0;
        }
        lanes.addRows(matrix, rowStarts, weights, products.get(j));
      }
    }
    for (int j = known; j < basis.size(); j++) {
      double[] row = new double[2 * (j + 1)];
      for (int i = 0; i <= j; i++) {
        dot(basis.vector(i), products.get(j), row, 2 * i);
      }
      lowerRows.add(row);
    }
  }

  /** The small complex matrix that is the weighted sum of some. */
  static float[] blend(List<ProjectedMatrix> matrices, double[] weights) {
    int size = matrices.get(0).lowerRows.size();
    float[] blended = new float[2 * size * size];
    for (int j = 0; j < size; j++) {
      double[] row = new double[2 * (j + 1)];
      for (int m = 0; m < weights.length; m++) {
        double[] term = matrices.get(m).lowerRows.get(j);
        double weight = weights[m];
        for (int i = 0; i < row.length; i++) {
          row[i] += weight * term[i];
        }
      }
      for (int i = 0; i < row.length; i++) {
        blended[2 * j * size + i] = (float) row[i];
        blended[2 * (i / 2 * size + j) + i % 2] = (float) row[i];
      }
    }
    return blended;
  }

  /** The squared norm of what these coordinates leave unsolved of the full system. */
  double residual(float[] coordinates, float[] excitation) {
    float[] rest = DenseSolver.asComplex(excitation);
    for (int j = 0; j < products.size(); j++) {
      float[] product = products.get(j);
      float real = coordinates[2 * j];
      float imaginary = coordinates[2 * j + 1];
      for (int i = 0; i < rest.length; i += 2) {
        rest[i] -= real * product[i] - imaginary * product[i + 1];
        rest[i + 1] -= real * product[i + 1] + imaginary * product[i];
      }
    }
    double sum = 0;
    for (float value : rest) {
      sum += value * value;
    }
    return sum;
  }

  private static void dot(float[] vector, float[] product, double[] into, int at) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < vector.length; i++) {
      real += (double) vector[i] * product[2 * i];
      imaginary += (double) vector[i] * product[2 * i + 1];
    }
    into[at] = real;
    into[at + 1] = imaginary;
  }
}
