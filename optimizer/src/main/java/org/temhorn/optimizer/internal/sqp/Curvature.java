package org.temhorn.optimizer.internal.sqp;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A quasi-Newton estimate of the Lagrangian's Hessian. That Hessian is seldom positive definite,
 * and the slopes behind it may be a few percent off, so each update is bounded.
 */
final class Curvature {
  /** Below this cosine between a step and its surprise, a rank-one update would be wild. */
  private static final double LEAST_COSINE = 0.25;

  private final RealMatrix factor;
  private final RealMatrix inverseFactor;

  /** In the variables in which the metric is the identity. */
  private RealMatrix whitened;

  Curvature(RealMatrix metric, RealMatrix estimate) {
    factor = new CholeskyDecomposition(metric, 1e-6, 0).getL();
    inverseFactor = MatrixUtils.inverse(factor);
    whitened = symmetric(inverseFactor.multiply(estimate).multiply(inverseFactor.transpose()));
  }

  RealMatrix estimate() {
    return unwhitened(whitened);
  }

  /** With no negative eigenvalue, so that a subproblem is convex. */
  RealMatrix convex() {
    EigenDecomposition eigen = new EigenDecomposition(whitened);
    double[] values =
        Arrays.stream(eigen.getRealEigenvalues()).map(value -> Math.max(0, value)).toArray();
    return unwhitened(
        eigen
            .getV()
            .multiply(MatrixUtils.createRealDiagonalMatrix(values))
            .multiply(eigen.getVT()));
  }

  /**
   * The symmetric rank-one update where that is safe, and else Powell's symmetric Broyden update.
   */
  void learn(double[] change, double[] gradientChange) {
    RealVector step = factor.transpose().operate(new ArrayRealVector(change));
    RealVector found = inverseFactor.operate(new ArrayRealVector(gradientChange));
    RealVector surprise = found.subtract(whitened.operate(step));
    double along = surprise.dotProduct(step);
    double square = step.dotProduct(step);
    if (Math.abs(along) > LEAST_COSINE * surprise.getNorm() * step.getNorm()) {
      whitened = whitened.add(surprise.outerProduct(surprise).scalarMultiply(1 / along));
    } else if (square > 0) {
      RealMatrix half =
          surprise.subtract(step.mapMultiply(along / (2 * square))).outerProduct(step);
      whitened = whitened.add(half.add(half.transpose()).scalarMultiply(1 / square));
    }
  }

  private RealMatrix unwhitened(RealMatrix matrix) {
    return symmetric(factor.multiply(matrix).multiply(factor.transpose()));
  }

  private static RealMatrix symmetric(RealMatrix matrix) {
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }
}
