package org.temhorn.physics.internal.moments;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/**
 * Filled matrices that a sweep keeps, so as not to fill them again. All sweeps in the JVM share one
 * allowance, so that however many run at once, none runs out of memory for it.
 */
final class MatrixCache implements AutoCloseable {
  private static final long MOST_BYTES = 2L << 30;
  private static final Semaphore FREE_KILOBYTES =
      new Semaphore((int) (Math.max(0, Math.min(Workers.heapForMatrices() / 3, MOST_BYTES)) >> 10));

  private final Map<Double, float[]> matrices = new ConcurrentHashMap<>();
  private final int kilobytesEach;
  private int capacity;

  MatrixCache(int unknowns, int wanted) {
    kilobytesEach = (int) (Workers.matrixBytes(unknowns) >> 10) + 1;
    while (capacity < wanted && FREE_KILOBYTES.tryAcquire(kilobytesEach)) {
      capacity++;
    }
  }

  int capacity() {
    return capacity;
  }

  void put(double wavenumber, float[] matrix) {
    matrices.put(wavenumber, matrix);
  }

  Optional<float[]> get(double wavenumber) {
    return Optional.ofNullable(matrices.get(wavenumber));
  }

  @Override
  public void close() {
    matrices.clear();
    FREE_KILOBYTES.release(capacity * kilobytesEach);
    capacity = 0;
  }
}
