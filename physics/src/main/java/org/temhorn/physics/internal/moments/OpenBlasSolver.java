package org.temhorn.physics.internal.moments;

import org.bytedeco.openblas.global.openblas;

/**
 * LAPACK's LU from OpenBLAS. It is held to one thread: Java's threads share out the frequencies, so
 * the cores are not oversubscribed and the thread count cannot change a sum's order.
 */
final class OpenBlasSolver implements DenseSolver {
  OpenBlasSolver() {
    openblas.blas_set_num_threads(1);
    solve(new float[] {1, 0}, new float[] {1});
  }

  @Override
  public float[] solve(float[] matrix, float[] excitation) {
    int size = excitation.length;
    float[] solution = DenseSolver.asComplex(excitation);
    int status =
        openblas.LAPACKE_cgesv_work(
            openblas.LAPACK_COL_MAJOR, size, 1, matrix, size, new int[size], solution, size);
    if (status != 0) {
      throw new ArithmeticException("the moment matrix is singular");
    }
    return solution;
  }
}
