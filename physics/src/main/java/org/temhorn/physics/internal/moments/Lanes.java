package org.temhorn.physics.internal.moments;

import org.temhorn.physics.internal.Simd;

/**
 * The solver's inner loops, as short passes over arrays. Short methods reach the optimizing
 * compiler early, which matters in a run of one second. Counts are multiples of {@link #GROUP}.
 */
interface Lanes {
  /** Cells are handled in groups of this many: the widest vector of floats. */
  int GROUP = 16;

  Lanes BEST = Simd.AVAILABLE ? VectorLanes.create() : new ScalarLanes();

  /** Keeps a point's distance to itself above zero, in square metres. */
  float SOFTENING = 1e-24f;

  static int padded(int count) {
    return (count + GROUP - 1) / GROUP * GROUP;
  }

  /** The distances from one point to those of a cloud, from an offset in the cloud on. */
  void distances(float[] point, float[][] cloud, int offset, int count, float[] distances);

  /** The cosine and sine of scale · t turns. */
  void phasors(float scale, float[] t, int count, float[] cos, float[] sin);

  /** Divides both parts of complex numbers by real ones. */
  void divide(float[] real, float[] imaginary, float[] by, int count);

  /** The sum of four arrays, each with its weight. */
  void blend(float[][] four, float[] weights, int count, float[] sum);

  /**
   * For each cell, adds the weighted sum over its four points. Points are laid out by group, then
   * by point of the cell, then by cell; the weights start at an offset.
   */
  void addByCell(float[] values, float[] weights, int offset, int cells, float[] sums);

  /** Adds a multiple of one array to another. */
  void addScaled(float scale, float[] values, int count, float[] sum);

  /** Adds four rows of a matrix, each with its weight. They have the length of the sum, any. */
  void addRows(float[] matrix, int[] rowStarts, float[] weights, float[] sum);
}
