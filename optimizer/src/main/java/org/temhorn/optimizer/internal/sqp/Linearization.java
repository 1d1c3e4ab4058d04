package org.temhorn.optimizer.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Functions to first order in a step. It keeps at hand those that have come near to binding. */
final class Linearization {
  /** So many of the most violated functions are taken up after each look at all of them. */
  private static final int BATCH = 30;

  /** One function's parts at no step, and their gradients. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Row(int function, int group, double[] parts, double[][] gradients) {
    double part(int index, double[] step) {
      return parts[index] + Vectors.dot(gradients[index], step);
    }

    double value(double[] step) {
      return parts.length == 1
          ? part(0, step)
          : Functions.value(part(0, step), part(1, step), part(2, step));
    }
  }

  private final Functions values;
  private final List<double[]> jacobian;
  private final boolean isCostly;
  private final Map<Integer, Row> atHand = new LinkedHashMap<>();

  /**
   * @param found the functions' values after the step {@code where}
   */
  Linearization(Functions found, double[] where, List<double[]> jacobian, boolean isCostly) {
    values = found.moved(jacobian, MathArrays.scale(-1, where));
    this.jacobian = jacobian;
    this.isCostly = isCostly;
  }

  Functions at(double[] step) {
    return values.moved(jacobian, step);
  }

  /** The same slopes, through other values. */
  Linearization through(Functions found, double[] where) {
    return new Linearization(found, where, jacobian, isCostly);
  }

  /**
   * Through new values, and with the least change of slopes that also keeps the values at an
   * earlier step (Broyden's update).
   *
   * @param direction the metric times the move between them, over the move's squared length
   */
  Linearization alsoThrough(Functions found, double[] where, double[] direction) {
    double[] surprise = at(where).slopesToward(found, 1);
    List<double[]> updated = new ArrayList<>();
    for (double[] column : jacobian) {
      double[] changed = column.clone();
      Vectors.add(direction[updated.size()], surprise, changed);
      updated.add(changed);
    }
    return new Linearization(found, where, updated, isCostly);
  }

  /** The sum of the gradients that bound a step, each times its multiplier. */
  double[] lagrangianGradient(Step step) {
    double[] sum = new double[jacobian.size()];
    step.binding()
        .forEach(
            (touch, multiplier) ->
                Vectors.add(multiplier, gradient(row(touch.function()), touch), sum));
    return sum;
  }

  /**
   * The tangent of the function at hand that is furthest above its group's level, if any is by more
   * than a tolerance.
   *
   * @param point the step, and then the levels
   */
  Optional<Tangent> mostViolated(double[] point, double tolerance) {
    int size = jacobian.size();
    Row worst = null;
    double most = 0;
    for (Row row : atHand.values()) {
      double excess =
          excess(row.value(point) - point[size + row.group()], row.function(), tolerance);
      if (excess > most) {
        most = excess;
        worst = row;
      }
    }
    return worst == null ? Optional.empty() : Optional.of(tangent(worst, point));
  }

  /** Looks at every function, and takes up the most violated. False if there is none. */
  boolean takeUpViolated(double[] point, double tolerance) {
    int size = jacobian.size();
    Functions moved = at(Arrays.copyOf(point, size));
    double[] excesses = new double[moved.count()];
    Arrays.setAll(
        excesses, i -> excess(moved.value(i) - point[size + moved.group(i)], i, tolerance));
    int before = atHand.size();
    // Neighbours in the list are alike, so only the peaks among them are taken.
    IntStream.range(0, excesses.length)
        .filter(i -> excesses[i] > 0 && !atHand.containsKey(i))
        .filter(i -> i == 0 || excesses[i] > excesses[i - 1] || atHand.containsKey(i - 1))
        .filter(
            i ->
                i + 1 == excesses.length
                    || excesses[i] >= excesses[i + 1]
                    || atHand.containsKey(i + 1))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -excesses[i]))
        .limit(BATCH)
        .toList()
        .forEach(function -> atHand.put(function, row(function)));
    return atHand.size() > before;
  }

  /** Tangents only approach a cone, so a modulus gets a wider tolerance. */
  private double excess(double aboveLevel, int function, double tolerance) {
    return aboveLevel - (values.hasModulus(function) ? 20 : 1) * tolerance;
  }

  private Row row(int function) {
    int start = values.start(function);
    double[] parts = new double[values.hasModulus(function) ? 3 : 1];
    double[][] gradients = new double[parts.length][jacobian.size()];
    for (int part = 0; part < parts.length; part++) {
      parts[part] = values.part(start + part);
      for (int variable = 0; variable < jacobian.size(); variable++) {
        gradients[part][variable] = jacobian.get(variable)[start + part];
      }
    }
    return new Row(function, values.group(function), parts, gradients);
  }

  private Tangent tangent(Row row, double[] point) {
    boolean hasModulus = row.parts().length > 1;
    double angle = hasModulus ? Math.atan2(row.part(2, point), row.part(1, point)) : 0;
    Tangent.Touch touch = new Tangent.Touch(row.function(), Math.cos(angle), Math.sin(angle));
    double[] normal = Arrays.copyOf(gradient(row, touch), point.length);
    normal[jacobian.size() + row.group()] = -1;
    double modulus = hasModulus ? touch.cos() * row.parts()[1] + touch.sin() * row.parts()[2] : 0;
    return new Tangent(
        normal, -row.parts()[0] - modulus, Optional.of(touch).filter(each -> isCostly));
  }

  private static double[] gradient(Row row, Tangent.Touch touch) {
    double[] gradient = row.gradients()[0].clone();
    if (row.parts().length > 1) {
      Vectors.add(touch.cos(), row.gradients()[1], gradient);
      Vectors.add(touch.sin(), row.gradients()[2], gradient);
    }
    return gradient;
  }
}
