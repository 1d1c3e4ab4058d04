package org.temhorn.physics.internal.moments;

/** Solves complex symmetric systems by LU, in single precision, on the caller's thread alone. */
interface DenseSolver {
  /**
   * Complex numbers are interleaved.
   *
   * @param matrix may be overwritten
   * @param excitation a real right-hand side
   * @throws ArithmeticException if the matrix is singular
   */
  float[] solve(float[] matrix, float[] excitation);

  static float[] asComplex(float[] real) {
    float[] complex = new float[2 * real.length];
    for (int i = 0; i < real.length; i++) {
      complex[2 * i] = real[i];
    }
    return complex;
  }
}
