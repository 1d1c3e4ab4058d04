package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.Simd;

/**
 * The solver's inner loops, as short passes over arrays. Short methods reach the optimizing
 * compiler early, which matters in a run of one second. Lengths are multiples of {@link #GROUP}. A
 * complex row is its real parts followed by its imaginary parts.
 */
public interface MomentKernels {
  int GROUP = 16;

  MomentKernels BEST = Simd.AVAILABLE ? VectorMomentKernels.create() : new ScalarMomentKernels();

  /** In square metres. It keeps apart nodes that single precision rounds to one point. */
  float SOFTENING = 1e-17f;

  static int padded(int count) {
    return (count + GROUP - 1) / GROUP * GROUP;
  }

  /** The distances from one point to those of a cloud, from an offset in the cloud on. */
  void distances(float[] point, float[][] cloud, int offset, int length, float[] distances);

  /** The complex row exp(j 2π scale t). */
  void phasors(float scale, float[] t, int length, float[] out, int at);

  /** Divides a complex row by real numbers. */
  void divide(float[] row, int at, float[] by, int length);

  /** From the row G = exp(−jkR) / R, the row (dG/dR) / R. */
  void radialSlope(
      float wavenumber, float[] distances, float[] green, int at, int length, float[] out);

  /** A complex row times each coordinate's excess over an origin. */
  void timesOffset(float[] row, float[] coordinates, float origin, int length, float[] out, int at);

  /** Adds one + factor × other, both from one offset, to a row. The length may be any. */
  void accumulate(
      float[] one, float factor, float[] other, int from, int length, float[] row, int at);

  float dot(float[] one, int oneAt, float[] other, int otherAt, int length);

  /**
   * Makes each target row a weighted sum of the source rows.
   *
   * @param weights for each target row in turn, one for each source row
   * @param add whether the sums are added to what the target holds
   */
  void combine(float[] weights, Rows source, Rows target, int length, boolean add);
}
