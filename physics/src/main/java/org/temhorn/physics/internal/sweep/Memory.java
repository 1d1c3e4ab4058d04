package org.temhorn.physics.internal.sweep;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/**
 * What the solver needs of the memory. The heap and the machine limit only the size of a mesh and
 * the number of threads. {@link #keeps} is the same everywhere, since it changes the last digits.
 */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;

  /** What the program needs besides matrices. */
  private static final long OVERHEAD = 48 * MEGABYTE;

  /** The near terms and the working rows. */
  private static final long BYTES_PER_UNKNOWN = 40_000;

  /** For each entry of a matrix, which lies in the heap. */
  private static final int MATRIX_BYTES = 16;

  /** For each entry of its factors at the most, which OpenBLAS holds outside the heap. */
  private static final int FACTOR_BYTES = 16;

  /** The largest complex matrix that one Java array holds. */
  private static final int MOST_UNKNOWNS = 32_000;

  /** The most that a sweep's matrices may take if it is to keep them. */
  private static final long KEPT = 56 * MEGABYTE;

  /** Below this need the machine is not asked for its memory, which is slow. */
  private static final long SMALL = 512 * MEGABYTE;

  private Memory() {}

  /** Whether a reduced sweep keeps this many matrices. */
  static boolean keeps(int matrices, long unknowns) {
    return (double) MATRIX_BYTES * unknowns * unknowns * matrices <= KEPT;
  }

  /** The memory that a mesh needs on one thread, in the heap and outside it. */
  public static long bytes(long unknowns) {
    return (long) (1.5 * (Math.max(KEPT, heapBytes(unknowns)) + OVERHEAD) + factorBytes(unknowns));
  }

  /** Whether the heap holds a mesh. */
  public static boolean fitsHeap(long unknowns) {
    return unknowns <= MOST_UNKNOWNS && heapBytes(unknowns) <= heapRoom();
  }

  /** Whether the heap holds a mesh, and the machine its factors too. */
  public static boolean fits(long unknowns) {
    return fitsHeap(unknowns) && fitsMachine(1, unknowns);
  }

  /** How many of the threads may each work on a matrix. */
  static int atOnce(int threads, long unknowns) {
    int count = (int) Math.max(1, Math.min(threads, heapRoom() * 0.75 / heapBytes(unknowns)));
    while (count > 1 && !fitsMachine(count, unknowns)) {
      count--;
    }
    return count;
  }

  private static boolean fitsMachine(int matrices, long unknowns) {
    double need = OVERHEAD + matrices * (heapBytes(unknowns) + factorBytes(unknowns));
    return need < SMALL
        || ModuleLayer.boot().findModule("jdk.management").isEmpty()
        || !(ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean machine)
        || need < 0.85 * machine.getTotalMemorySize();
  }

  private static double heapBytes(long unknowns) {
    return ((double) MATRIX_BYTES * unknowns + BYTES_PER_UNKNOWN) * unknowns;
  }

  private static double factorBytes(long unknowns) {
    return (double) FACTOR_BYTES * unknowns * unknowns;
  }

  /** A generational collector keeps large arrays in two thirds of the heap. */
  private static long heapRoom() {
    return Runtime.getRuntime().maxMemory() / 3 * 2 - OVERHEAD;
  }
}
