package org.temhorn.physics.internal.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;

import java.util.concurrent.Semaphore;
import org.bytedeco.openblas.global.openblas;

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
    factor(new double[] {1, 0}, 1).close();
  }

  @Override
  public Factors factor(double[] matrix, int size) {
    return size < SMALL
        ? new DoubleLu(matrix, size)
        : new RefinedFactors(matrix, size, () -> new DoubleLu(matrix, size));
  }

  /** A complex matrix is a real one of twice the rows, and the matrix is its own transpose. */
  @Override
  public double[] project(double[] matrix, int size, double[] basis, int columns) {
    double[] product = multiply(matrix, 2 * size, size, basis, columns);
    double[] transposed = new double[product.length];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < size; row++) {
        transposed[2 * (row * columns + column)] = product[2 * (column * size + row)];
        transposed[2 * (row * columns + column) + 1] = product[2 * (column * size + row) + 1];
      }
    }
    return multiply(transposed, 2 * columns, size, basis, columns);
  }

  private static double[] multiply(
      double[] left, int rows, int inner, double[] right, int columns) {
    double[] product = new double[rows * columns];
    call(
        () ->
            openblas.cblas_dgemm(
                CblasColMajor,
                CblasNoTrans,
                CblasNoTrans,
                rows,
                columns,
                inner,
                1,
                left,
                rows,
                right,
                inner,
                0,
                product,
                rows));
    return product;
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
