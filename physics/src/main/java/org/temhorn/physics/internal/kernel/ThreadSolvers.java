package org.temhorn.physics.internal.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Sampling;

/**
 * A quick model's solver for each thread. The first few horns of a process get the scalar loops,
 * which give the same bits, and finish long before the vector loops would be compiled.
 */
public final class ThreadSolvers<S> {
  /** As many as one analysis solves. */
  private static final int SCALAR_SOLVES = 3;

  /** In wavelengths. A larger horn repays the compilation at once. */
  private static final double LARGEST_SCALAR = 25;

  private final Function<Kernels, S> factory;
  private final AtomicInteger scalarSolves = new AtomicInteger();

  @SuppressWarnings("ThreadLocalUsage") // Each model has one instance of this class.
  private final ThreadLocal<S> fastest;

  public ThreadSolvers(Function<Kernels, S> factory) {
    this.factory = factory;
    fastest = ThreadLocal.withInitial(() -> factory.apply(Kernels.fastest()));
  }

  /** The solver that this thread should use for a horn. */
  public S solverFor(Horn horn, Sampling sampling) {
    if (scalarSolves.get() < SCALAR_SOLVES && isSmall(horn, sampling)) {
      scalarSolves.incrementAndGet();
      return factory.apply(Kernels.scalar());
    }
    return fastest.get();
  }

  private static boolean isSmall(Horn horn, Sampling sampling) {
    double extent = Math.max(horn.pathLength(), Math.max(horn.width(), horn.height()));
    return extent < LARGEST_SCALAR * FreeSpace.wavelength(sampling.band().high());
  }
}
