package org.temhorn.optimizer.internal.sqp;

/** The few operations on plain arrays that the inner loops need. */
final class Vectors {
  private Vectors() {}

  /** Over the length of the first. */
  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** Adds factor × vector to the start of a sum. */
  static void add(double factor, double[] vector, double[] sum) {
    for (int i = 0; i < vector.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
