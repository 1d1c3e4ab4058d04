package org.temhorn.physics.internal.moments;

/**
 * How one mesh's work is shared out, within the memory there is. None of it changes the result.
 *
 * @param atOnce the matrices that may be worked on at the same time
 */
record Workers(int threads, int atOnce) {
  private static final long MEGABYTE = 1 << 20;

  /** What the program needs besides matrices. */
  static final long OVERHEAD = 48 * MEGABYTE;

  static Workers of(int threads, int unknowns) {
    long room = Math.max(0, heapForMatrices());
    int atOnce = (int) Math.max(1, Math.min(threads, room / 2 / workingBytes(unknowns)));
    return new Workers(threads, atOnce);
  }

  static long matrixBytes(long unknowns) {
    return (long) (8.0 * unknowns * unknowns);
  }

  /** A matrix and the copy that is factored, with a reduced basis's products. */
  static long workingBytes(long unknowns) {
    return (long) (2.0 * matrixBytes(unknowns) + 12_000.0 * unknowns);
  }

  /** A generational collector keeps large arrays in two thirds of the heap. */
  static long heapForMatrices() {
    return Runtime.getRuntime().maxMemory() / 3 * 2 - OVERHEAD;
  }

  /** The threads for each fill, when this many matrices are due. */
  int perFill(int matrices) {
    return Math.max(1, threads / Math.min(atOnce, Math.max(1, matrices)));
  }
}
