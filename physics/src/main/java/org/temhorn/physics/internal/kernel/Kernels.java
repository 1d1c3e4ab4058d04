package org.temhorn.physics.internal.kernel;

import org.temhorn.physics.internal.Simd;

/**
 * The inner loops, on flat single-precision arrays. Lanes never mix and every product is rounded
 * alike, so the scalar and the vector loops agree to the last bit at any vector width.
 *
 * <p>Phases are in turns, so a "wavenumber" here is one over the wavelength. A count of lanes is a
 * multiple of {@link #LANES}.
 */
public interface Kernels {
  /** The floats in the widest vector. */
  int LANES = 16;

  /** The rows that {@link #multiply} works on at once. */
  int ROWS = 4;

  /** The fastest loops that this runtime has. */
  static Kernels fastest() {
    return Simd.AVAILABLE ? VectorKernels.shared() : scalar();
  }

  static Kernels scalar() {
    return new ScalarKernels();
  }

  /** The smallest count of lanes that holds this many values. */
  static int padded(int count) {
    return (count + LANES - 1) / LANES * LANES;
  }

  /** The array itself if it is large enough, or else a new one. */
  static float[] atLeast(float[] array, int size) {
    return array.length >= size ? array : new float[size];
  }

  /** product[rows × lanes] = left[rows × inner] · right[inner × lanes], each row by row. */
  void multiply(float[] left, float[] right, float[] product, int rows, int inner, int lanes);

  /** From rows 0 and 1, which hold 1 and x, fills each later row n with Chebyshev's Tₙ(x). */
  void chebyshev(float[] polynomials, int rows, int lanes);

  /** Adds each lane's bias to its values, and replaces each sum x by x (1 + x / √(1 + x²)). */
  void ramp(float[] values, float[] biases, int rows, int lanes);

  /**
   * Multiplies out the chain matrix [A, jB; jC, D] of a lossless line, a wavenumber to a lane.
   *
   * @param sections series, shunt, growth and fading of each, as {@code Line} defines them
   * @param chain receives the rows A, B, C and D
   */
  void cascade(float[] sections, int count, float[] wavenumbers, float[] chain, int lanes);

  /**
   * Adds up delayed waves: sum = Σ amplitude · exp(−2πj · wavenumber · path).
   *
   * @param amplitudes a real row for each wave, then an imaginary row for each
   * @param paths a row for each wave
   * @param sum receives a real and an imaginary row
   */
  void superpose(
      float[] amplitudes, float[] paths, float wavenumber, float[] sum, int waves, int lanes);

  /**
   * The field of sources in mirrored pairs on a line, a direction to a lane: Σ source · cos(2π ·
   * wavenumber · place · sine).
   *
   * @param sources a real and an imaginary row of {@code count} values
   * @param field receives a real and an imaginary row
   */
  void radiateLine(
      float[] sources, float[] places, int count, float wavenumber, float[] sines, float[] field);

  /** For each place, a row of cos(2π · wavenumber · place · direction) and a row of the sine. */
  void phases(float[] places, int count, float wavenumber, float[] directions, float[] table);

  /** The H-plane half of {@link CurrentSheet#radiate}, once the sheet has its phases. */
  void radiateH(CurrentSheet sheet, float wavenumber, Directions directions, float[] field);

  /** The E-plane half. */
  void radiateE(CurrentSheet sheet, Directions directions, float[] field);
}
