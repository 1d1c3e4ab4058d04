package org.temhorn.optimizer.internal.score;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * How bad one reading is. A cost is the greatest of its terms.
 *
 * @param index of the reading
 */
public record Term(int index, DoubleUnaryOperator badness) {
  public double of(double[] values) {
    return badness.applyAsDouble(values[index]);
  }

  public static double greatest(List<Term> terms, double[] values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < terms.size(); i++) {
      greatest = Math.max(greatest, terms.get(i).of(values));
    }
    return greatest;
  }
}
