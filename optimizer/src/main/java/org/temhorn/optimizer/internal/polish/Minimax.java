package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the step that minimizes a weighted sum of maxima of convex pieces, plus a quadratic, within
 * a box. Each maximum is softened to a log-sum-exp and sharpened in stages, with Newton's method at
 * each.
 */
final class Minimax {
  /** offset + along · d, or with a part across it, offset + |(real + along · d, across · d)|. */
  static final class Piece {
    private final double offset;
    private final double real;
    private final double[] along;
    private final double @Nullable [] across;

    private Piece(double offset, double real, double[] along, double @Nullable [] across) {
      this.offset = offset;
      this.real = real;
      this.along = along;
      this.across = across;
    }

    static Piece linear(double offset, double[] slope) {
      return new Piece(offset, 0, slope, null);
    }

    static Piece cone(double offset, double real, double[] along, double[] across) {
      return new Piece(offset, real, along, across);
    }

    Piece raised(double amount) {
      return new Piece(offset + amount, real, along, across);
    }

    double at(double[] step) {
      double x = real + dot(along, step);
      if (across == null) {
        return offset + x;
      }
      double y = dot(across, step);
      return offset + Math.sqrt(x * x + y * y + 1e-12);
    }

    /** Returns the gradient, and adds a multiple of the curvature to a Hessian. */
    double[] gradient(double[] step, double share, double[][] hessian) {
      if (across == null) {
        return along;
      }
      double x = real + dot(along, step);
      double y = dot(across, step);
      double size = Math.sqrt(x * x + y * y + 1e-12);
      double[] gradient = new double[step.length];
      double[] sideways = new double[step.length];
      for (int i = 0; i < step.length; i++) {
        gradient[i] = (x * along[i] + y * across[i]) / size;
        sideways[i] = (x * across[i] - y * along[i]) / size;
      }
      addOuter(hessian, share / size, sideways);
      return gradient;
    }
  }

  /** The greatest of some pieces, weighted. */
  record Group(double weight, List<Piece> pieces) {}

  private static final double[] SOFTNESS = {1, 0.25, 0.06, 0.015, 0.004, 0.001};
  private static final double WALL_OVER_SOFTNESS = 0.02;
  private static final int MOST_NEWTON_STEPS = 25;

  private final List<Group> groups;
  private final double damping;
  private final double[] low;
  private final double[] high;

  /** The quadratic is half the damping times the step's squared length. */
  Minimax(List<Group> groups, double damping, double[] low, double[] high) {
    this.groups = groups;
    this.damping = damping;
    this.low = low.clone();
    this.high = high.clone();
  }

  /** The weighted maxima at a step, with no softening and no quadratic. */
  static double sum(List<Group> groups, double[] step) {
    double sum = 0;
    for (Group group : groups) {
      sum +=
          group.weight()
              * group.pieces().stream().mapToDouble(piece -> piece.at(step)).max().orElse(0);
    }
    return sum;
  }

  double[] solve() {
    double[] step = new double[low.length];
    for (int i = 0; i < step.length; i++) {
      double inset = 0.01 * (high[i] - low[i]);
      step[i] = Math.max(low[i] + inset, Math.min(0, high[i] - inset));
    }
    for (double softness : SOFTNESS) {
      for (int i = 0; i < MOST_NEWTON_STEPS && improve(step, softness); i++) {
        // Each call moves the step.
      }
    }
    return step;
  }

  /** One damped Newton step, in place; false once there is little left to gain. */
  private boolean improve(double[] step, double softness) {
    int size = step.length;
    double[] gradient = new double[size];
    double[][] hessian = new double[size][size];
    double wall = WALL_OVER_SOFTNESS * softness;
    for (int i = 0; i < size; i++) {
      double below = step[i] - low[i];
      double above = high[i] - step[i];
      gradient[i] = damping * step[i] - wall / below + wall / above;
      hessian[i][i] = damping + wall / (below * below) + wall / (above * above);
    }
    groups.forEach(group -> addGroup(group, step, softness, gradient, hessian));
    double[] descent =
        new LUDecomposition(new Array2DRowRealMatrix(hessian, false), 0)
            .getSolver()
            .solve(new ArrayRealVector(gradient, false))
            .toArray();
    double promised = dot(gradient, descent);
    double before = value(step, softness);
    double[] trial = new double[size];
    for (double length = 1; promised > 0.02 * softness && length > 1e-6; length /= 2) {
      for (int i = 0; i < size; i++) {
        trial[i] = step[i] - length * descent[i];
      }
      if (value(trial, softness) <= before - 0.1 * length * promised) {
        System.arraycopy(trial, 0, step, 0, size);
        return true;
      }
    }
    return false;
  }

  private static void addGroup(
      Group group, double[] step, double softness, double[] gradient, double[][] hessian) {
    double[] shares = new double[group.pieces().size()];
    softMaximum(group, step, softness, shares);
    List<double[]> slopes = new ArrayList<>();
    double[] mean = new double[step.length];
    for (int j = 0; j < shares.length; j++) {
      if (shares[j] > 0) {
        double[] slope = group.pieces().get(j).gradient(step, group.weight() * shares[j], hessian);
        slopes.add(slope);
        for (int i = 0; i < mean.length; i++) {
          mean[i] += shares[j] * slope[i];
        }
      }
    }
    int next = 0;
    for (double share : shares) {
      if (share > 0) {
        addOuter(
            hessian,
            group.weight() * share / softness,
            MathArrays.ebeSubtract(slopes.get(next++), mean));
      }
    }
    for (int i = 0; i < mean.length; i++) {
      gradient[i] += group.weight() * mean[i];
    }
  }

  private double value(double[] step, double softness) {
    double value = damping * dot(step, step) / 2;
    for (int i = 0; i < step.length; i++) {
      if (step[i] <= low[i] || step[i] >= high[i]) {
        return Double.POSITIVE_INFINITY;
      }
      value -= WALL_OVER_SOFTNESS * softness * Math.log((step[i] - low[i]) * (high[i] - step[i]));
    }
    for (Group group : groups) {
      value +=
          group.weight() * softMaximum(group, step, softness, new double[group.pieces().size()]);
    }
    return value;
  }

  /** Also gives each piece's share in it. */
  private static double softMaximum(Group group, double[] step, double softness, double[] shares) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < shares.length; j++) {
      shares[j] = group.pieces().get(j).at(step);
      greatest = Math.max(greatest, shares[j]);
    }
    double total = 0;
    for (int j = 0; j < shares.length; j++) {
      double exponent = (shares[j] - greatest) / softness;
      shares[j] = exponent < -20 ? 0 : Math.exp(exponent);
      total += shares[j];
    }
    for (int j = 0; j < shares.length; j++) {
      shares[j] /= total;
    }
    return greatest + softness * Math.log(total);
  }

  private static void addOuter(double[][] matrix, double scale, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      double[] row = matrix[i];
      double factor = scale * vector[i];
      for (int j = 0; j < vector.length; j++) {
        row[j] += factor * vector[j];
      }
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
