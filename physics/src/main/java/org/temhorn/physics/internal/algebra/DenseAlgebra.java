package org.temhorn.physics.internal.algebra;

import org.temhorn.physics.response.NumericalFailureException;

/**
 * Works on complex symmetric matrices, on the caller's thread alone. Matrices are held column after
 * column, with each real part before its imaginary part. A singular matrix throws {@link
 * NumericalFailureException}.
 */
public interface DenseAlgebra {
  /** OpenBLAS if it loads, and Java if not. The first call starts the loading and returns. */
  static DenseAlgebra best() {
    return AlgebraLoader.SHARED;
  }

  /** Leaves the matrix as it is, and may read it until the factors are closed. */
  Factors factor(double[] matrix, int size);

  /** Solves for any number of right-hand sides, laid end to end. */
  default double[] solve(double[] matrix, int size, double[] rightHandSides) {
    try (Factors factors = factor(matrix, size)) {
      return factors.solve(rightHandSides);
    }
  }

  /** The complex matrix Qᵀ M Q, for a real Q of this many columns. */
  double[] project(double[] matrix, int size, double[] basis, int columns);

  /** A factored matrix. */
  interface Factors extends AutoCloseable {
    /** Solves for any number of right-hand sides, laid end to end. */
    double[] solve(double[] rightHandSides);

    /** The same to a fraction of a percent, which may be quicker once one has been solved. */
    default double[] solveRoughly(double[] rightHandSides) {
      return solve(rightHandSides);
    }

    @Override
    default void close() {}
  }
}
