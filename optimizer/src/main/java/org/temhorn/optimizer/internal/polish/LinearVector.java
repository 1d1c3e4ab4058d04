package org.temhorn.optimizer.internal.polish;

import java.util.Arrays;
import java.util.List;

/** A vector as a linear function of a step in the free genes. */
final class LinearVector {

  /** A step shorter than this teaches nothing but rounding. */
  private static final double LEAST_STEP = 0.002;

  private final double[][] slopes;
  private double[] values;

  /**
   * @param columns the whole vector's slope for each free gene
   */
  LinearVector(double[] values, List<double[]> columns) {
    this.values = values;
    slopes = new double[values.length][columns.size()];
    for (int gene = 0; gene < columns.size(); gene++) {
      for (int place = 0; place < values.length; place++) {
        slopes[place][gene] = columns.get(gene)[place];
      }
    }
  }

  double[] values() {
    return values;
  }

  double[] slope(int place) {
    return slopes[place];
  }

  /** Keeps the slopes. */
  void moveTo(double[] found) {
    values = found;
  }

  /** Moves to what a step gave, with Broyden's update: the least change of slopes that fits. */
  void learn(double[] step, double[] found) {
    double squared = Math.max(LEAST_STEP * LEAST_STEP, Arrays.stream(step).map(x -> x * x).sum());
    for (int place = 0; place < found.length; place++) {
      double surprise = found[place] - values[place];
      for (int gene = 0; gene < step.length; gene++) {
        surprise -= slopes[place][gene] * step[gene];
      }
      for (int gene = 0; gene < step.length; gene++) {
        slopes[place][gene] += surprise * step[gene] / squared;
      }
    }
    values = found;
  }
}
