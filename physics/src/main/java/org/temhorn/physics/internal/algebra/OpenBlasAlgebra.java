package org.temhorn.physics.internal.algebra;

import java.util.concurrent.Semaphore;
import org.bytedeco.openblas.global.openblas;
import org.temhorn.physics.response.NumericalFailureException;

/**
 * LAPACK and BLAS from OpenBLAS. It is held to one thread: Java's threads share out the
 * frequencies, so the cores are not oversubscribed and the thread count cannot change a sum's
 * order.
 */
final class OpenBlasAlgebra implements DenseAlgebra {
  /** Below this size, refinement costs more than single precision saves. */
  private static final int SMALL = 100;

  /** The library is built for this many callers at once, and may abort with more. */
  private static final Semaphore CALLERS = new Semaphore(64);

  OpenBlasAlgebra() {
    openblas.blas_set_num_threads(1);
    factor(new double[] {1, 0}, 1);
  }

  @Override
  public Factors factor(double[] matrix, int size) {
    return size < SMALL
        ? factorExactly(matrix, size)
        : new RefinedFactors(matrix, size, () -> factorExactly(matrix, size));
  }

  private static Factors factorExactly(double[] original, int size) {
    double[] matrix = original.clone();
    int[] pivots = new int[size];
    call(
        () -> {
          int order = openblas.LAPACK_COL_MAJOR;
          if (openblas.LAPACKE_zgetrf_work(order, size, size, matrix, size, pivots) != 0) {
            throw new NumericalFailureException("the moment matrix is singular");
          }
        });
    return rightHandSides -> {
      double[] solutions = rightHandSides.clone();
      int count = solutions.length / (2 * size);
      call(
          () ->
              openblas.LAPACKE_zgetrs_work(
                  openblas.LAPACK_COL_MAJOR,
                  (byte) 'N',
                  size,
                  count,
                  matrix,
                  size,
                  pivots,
                  solutions,
                  size));
      return solutions;
    };
  }

  static void call(Runnable routine) {
    CALLERS.acquireUninterruptibly();
    try {
      routine.run();
    } finally {
      CALLERS.release();
    }
  }
}
