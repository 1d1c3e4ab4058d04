package org.temhorn.physics.internal.algebra;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.openblas.global.openblas;
import org.temhorn.physics.response.NumericalFailureException;

/**
 * LAPACK's LU with pivoting, in double precision. The factors stay outside the heap, since JavaCPP
 * would copy a Java array there again for every call.
 */
final class DoubleLu implements DenseAlgebra.Factors {
  private final int size;
  private final DoublePointer factors;
  private final IntPointer pivots;

  DoubleLu(double[] matrix, int size) {
    this.size = size;
    factors = new DoublePointer((long) matrix.length);
    pivots = new IntPointer((long) size);
    for (int column = 0; column < size; column++) {
      factors.position(2L * size * column).put(matrix, 2 * size * column, 2 * size);
    }
    factors.position(0);
    OpenBlasAlgebra.call(this::factor);
  }

  @Override
  public double[] solve(double[] rightHandSides) {
    double[] solutions = new double[rightHandSides.length];
    int count = solutions.length / (2 * size);
    try (DoublePointer sides = new DoublePointer(rightHandSides)) {
      OpenBlasAlgebra.call(
          () ->
              openblas.LAPACKE_zgetrs_work(
                  openblas.LAPACK_COL_MAJOR,
                  (byte) 'N',
                  size,
                  count,
                  factors,
                  size,
                  pivots,
                  sides,
                  size));
      sides.get(solutions);
    }
    return solutions;
  }

  @Override
  public void close() {
    factors.close();
    pivots.close();
  }

  private void factor() {
    if (openblas.LAPACKE_zgetrf_work(openblas.LAPACK_COL_MAJOR, size, size, factors, size, pivots)
        != 0) {
      close();
      throw new NumericalFailureException("the moment matrix is singular");
    }
  }
}
