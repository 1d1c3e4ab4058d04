package org.temhorn.physics.internal.moments;

import java.util.ArrayList;
import java.util.List;

/**
 * Orthonormal real vectors that span some solved currents. Being real, they keep the projected
 * system symmetric and passive, and S11 then errs by the square of the current's error.
 */
final class ReducedBasis {
  /** What is left of a vector below this fraction of it is rounding error. */
  private static final double NOTHING_NEW = 2e-5;

  private final List<float[]> vectors = new ArrayList<>();

  int size() {
    return vectors.size();
  }

  float[] vector(int index) {
    return vectors.get(index);
  }

  /** Takes in a complex solution's real and imaginary parts. */
  void add(float[] solution) {
    for (int part = 0; part < 2; part++) {
      double[] rest = new double[solution.length / 2];
      for (int i = 0; i < rest.length; i++) {
        rest[i] = solution[2 * i + part];
      }
      double before = norm(rest);
      for (int pass = 0; pass < 2; pass++) {
        vectors.forEach(vector -> remove(vector, rest));
      }
      double after = norm(rest);
      if (after > NOTHING_NEW * before) {
        float[] unit = new float[rest.length];
        for (int i = 0; i < rest.length; i++) {
          unit[i] = (float) (rest[i] / after);
        }
        vectors.add(unit);
      }
    }
  }

  float[] project(float[] real) {
    float[] projected = new float[size()];
    for (int j = 0; j < projected.length; j++) {
      float[] vector = vectors.get(j);
      for (int i = 0; i < real.length; i++) {
        projected[j] += vector[i] * real[i];
      }
    }
    return projected;
  }

  /** The complex vector with these complex coordinates. */
  float[] expand(float[] coordinates) {
    float[] full = new float[2 * vectors.get(0).length];
    for (int j = 0; j < size(); j++) {
      float[] vector = vectors.get(j);
      float real = coordinates[2 * j];
      float imaginary = coordinates[2 * j + 1];
      for (int i = 0; i < vector.length; i++) {
        full[2 * i] += real * vector[i];
        full[2 * i + 1] += imaginary * vector[i];
      }
    }
    return full;
  }

  private static void remove(float[] vector, double[] from) {
    double overlap = 0;
    for (int i = 0; i < from.length; i++) {
      overlap += vector[i] * from[i];
    }
    for (int i = 0; i < from.length; i++) {
      from[i] -= overlap * vector[i];
    }
  }

  private static double norm(double[] vector) {
    double sum = 0;
    for (double value : vector) {
      sum += value * value;
    }
    return Math.sqrt(sum);
  }
}
