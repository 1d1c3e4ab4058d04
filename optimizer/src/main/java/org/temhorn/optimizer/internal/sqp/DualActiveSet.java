package org.temhorn.optimizer.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Minimizes ½ zᵀHz + cᵀz under linear inequalities, by Goldfarb and Idnani's dual method (Math.
 * Programming 27, 1983, doi:10.1007/BF02591962). It asks for one violated inequality at a time. So
 * thousands that never bind cost little, and a cone is met by its tangents, which no pure Java
 * library offers.
 */
final class DualActiveSet<C extends DualActiveSet.Inequality> {
  /** Of a normal's squared length: with less outside the active ones' span, it depends on them. */
  private static final double DEPENDENT = 1e-18;

  private static final int MOST_ADDED_PER_VARIABLE = 60;

  /** normal · z ≤ bound. */
  interface Inequality {
    double[] normal();

    double bound();
  }

  private final int size;
  private final double[] point;

  /** The columns of L⁻ᵀQ, where H = LLᵀ and QR factors L⁻¹ times the active normals. */
  private final double[][] basis;

  /** The columns of R. */
  private final List<double[]> triangle = new ArrayList<>();

  private final List<C> active = new ArrayList<>();
  private final double[] multipliers;

  /**
   * @param mostViolated at a point; empty if all hold
   */
  DualActiveSet(
      RealMatrix hessian, double[] gradient, Function<double[], Optional<C>> mostViolated) {
    size = gradient.length;
    RealMatrix factor = new CholeskyDecomposition(hessian, 1e-6, 0).getL();
    basis = new double[size][];
    Arrays.setAll(basis, column -> new double[size]);
    for (int row = 0; row < size; row++) {
      double[] entries = factor.getRow(row);
      basis[row][row] = 1 / entries[row];
      for (int earlier = 0; earlier < row; earlier++) {
        Vectors.add(-entries[earlier] / entries[row], basis[earlier], basis[row]);
      }
    }
    point = new double[size];
    for (double[] column : basis) {
      Vectors.add(-Vectors.dot(column, gradient), column, point);
    }
    multipliers = new double[size + 1];
    for (int added = 0; added < MOST_ADDED_PER_VARIABLE * size; added++) {
      if (!mostViolated.apply(point).map(this::enforce).orElse(false)) {
        break;
      }
    }
  }

  double[] solution() {
    return point;
  }

  /** Tells each inequality that binds, and its multiplier. */
  void forEachActive(ObjDoubleConsumer<C> listener) {
    for (int i = 0; i < active.size(); i++) {
      listener.accept(active.get(i), multipliers[i]);
    }
  }

  /** Moves until the inequality holds, dropping any in the way. False if it cannot. */
  private boolean enforce(C inequality) {
    double[] normal = inequality.normal();
    multipliers[active.size()] = 0;
    while (true) {
      int count = active.size();
      double[] projected = new double[size];
      Arrays.setAll(projected, i -> Vectors.dot(basis[i], normal));
      double free = 0;
      for (int i = count; i < size; i++) {
        free += projected[i] * projected[i];
      }
      double[] shifts = backSubstituted(projected);
      int blocking = -1;
      double length = Double.POSITIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        if (shifts[i] > 0 && multipliers[i] / shifts[i] < length) {
          length = multipliers[i] / shifts[i];
          blocking = i;
        }
      }
      if (free > DEPENDENT * Vectors.dot(projected, projected)) {
        double whole = (Vectors.dot(normal, point) - inequality.bound()) / free;
        blocking = whole <= length ? -1 : blocking;
        length = Math.min(length, whole);
        for (int i = count; i < size; i++) {
          Vectors.add(-length * projected[i], basis[i], point);
        }
      } else if (blocking < 0) {
        return false;
      }
      Vectors.add(-length, shifts, multipliers);
      multipliers[count] += length;
      if (blocking < 0) {
        add(inequality, projected);
        return true;
      }
      drop(blocking);
    }
  }

  private double[] backSubstituted(double[] projected) {
    double[] solution = Arrays.copyOf(projected, active.size());
    for (int i = solution.length - 1; i >= 0; i--) {
      double[] column = triangle.get(i);
      solution[i] /= column[i];
      for (int row = 0; row < i; row++) {
        solution[row] -= solution[i] * column[row];
      }
    }
    return solution;
  }

  private void add(C inequality, double[] projected) {
    for (int row = size - 1; row > active.size(); row--) {
      rotate(row - 1, List.of(projected));
    }
    triangle.add(projected);
    active.add(inequality);
  }

  private void drop(int index) {
    System.arraycopy(multipliers, index + 1, multipliers, index, active.size() - index);
    active.remove(index);
    triangle.remove(index);
    for (int row = index; row < active.size(); row++) {
      rotate(row, triangle.subList(row, active.size()));
    }
  }

  /** A Givens rotation of two rows that clears the lower one in the first of these columns. */
  private void rotate(int row, List<double[]> columns) {
    double upper = columns.get(0)[row];
    double lower = columns.get(0)[row + 1];
    if (lower == 0) {
      return;
    }
    double length = Math.sqrt(upper * upper + lower * lower);
    double cos = upper / length;
    double sin = lower / length;
    for (double[] column : columns) {
      double first = column[row];
      column[row] = cos * first + sin * column[row + 1];
      column[row + 1] = cos * column[row + 1] - sin * first;
    }
    double[] one = basis[row];
    double[] other = basis[row + 1];
    for (int i = 0; i < size; i++) {
      double first = one[i];
      one[i] = cos * first + sin * other[i];
      other[i] = cos * other[i] - sin * first;
    }
  }
}
