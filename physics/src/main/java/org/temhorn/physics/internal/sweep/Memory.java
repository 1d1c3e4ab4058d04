package org.temhorn.physics.internal.sweep;

/** What the solver needs of the Java heap. None of it changes a result. */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;

  /** What the program needs besides matrices. */
  private static final long OVERHEAD = 48 * MEGABYTE;

  /** The near terms and the working rows. */
  private static final long BYTES_PER_UNKNOWN = 40_000;

  /** The largest complex matrix that one Java array holds. */
  private static final int MOST_UNKNOWNS = 32_000;

  /** The most that a sweep's matrices may take if it is to keep them. */
  private static final long KEPT = 56 * MEGABYTE;

  private Memory() {}

  static boolean keeps(int matrices, long unknowns) {
    return 16.0 * unknowns * unknowns * matrices <= KEPT;
  }

  /** The heap that a mesh needs on one thread. */
  public static long bytes(long unknowns) {
    return (long) (1.5 * (Math.max(KEPT, workingBytes(unknowns)) + OVERHEAD));
  }

  /** The largest mesh that the heap holds. */
  public static int unknownsInHeap() {
    double half = BYTES_PER_UNKNOWN / 32.0;
    return (int)
        Math.min(MOST_UNKNOWNS, Math.sqrt(half * half + Math.max(0, room()) / 16.0) - half);
  }

  /** How many of the threads may each work on a matrix. */
  static int atOnce(int threads, long unknowns) {
    return (int) Math.max(1, Math.min(threads, room() * 3 / 4 / workingBytes(unknowns)));
  }

  private static long workingBytes(long unknowns) {
    return (long) ((16.0 * unknowns + BYTES_PER_UNKNOWN) * unknowns);
  }

  /** A generational collector keeps large arrays in two thirds of the heap. */
  private static long room() {
    return Runtime.getRuntime().maxMemory() / 3 * 2 - OVERHEAD;
  }
}
