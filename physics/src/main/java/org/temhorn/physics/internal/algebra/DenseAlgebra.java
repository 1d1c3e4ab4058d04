package org.temhorn.physics.internal.algebra;

import org.temhorn.physics.response.NumericalFailureException;

/**
 * Works on complex symmetric matrices, on the caller's thread alone. Matrices are held column after
 * column, with each real part before its imaginary part.
 */
public interface DenseAlgebra {
  /** OpenBLAS if it loads, and Java if not. The first call starts the loading and returns. */
  static DenseAlgebra best() {
    return AlgebraLoader.SHARED;
  }

  /**
   * @param matrix may be overwritten
   * @throws NumericalFailureException if the matrix is singular
   */
  Factors factor(double[] matrix, int size);

  /** The complex matrix Qᵀ M Q, for a real Q of this many columns. */
  double[] project(double[] matrix, int size, double[] basis, int columns);

  /** A factored matrix. */
  interface Factors {
    /** Solves for any number of right-hand sides, laid end to end. */
    double[] solve(double[] rightHandSides);
  }
}
