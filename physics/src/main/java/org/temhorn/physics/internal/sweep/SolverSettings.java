package org.temhorn.physics.internal.sweep;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.response.SurfaceCurrents;

/**
 * How to solve, and whom to tell. The thread count never changes a result.
 *
 * @param fieldDistances beyond the aperture, where each beam gets its field on the axis
 */
public record SolverSettings(
    Resolution resolution,
    int threads,
    List<Double> fieldDistances,
    DoubleConsumer progress,
    Consumer<SurfaceCurrents> currents) {
  public static SolverSettings of(Resolution resolution, int threads) {
    return new SolverSettings(resolution, threads, List.of(), done -> {}, currents -> {});
  }

  public SolverSettings withResolution(Resolution other) {
    return new SolverSettings(other, threads, fieldDistances, progress, currents);
  }

  public SolverSettings withThreads(int other) {
    return new SolverSettings(resolution, other, fieldDistances, progress, currents);
  }

  public SolverSettings withFieldDistances(List<Double> other) {
    return new SolverSettings(resolution, threads, other, progress, currents);
  }

  public SolverSettings withProgress(DoubleConsumer other) {
    return new SolverSettings(resolution, threads, fieldDistances, other, currents);
  }

  public SolverSettings withCurrents(Consumer<SurfaceCurrents> other) {
    return new SolverSettings(resolution, threads, fieldDistances, progress, other);
  }

  /** The natural logarithm of the near integrals' accuracy, without its sign. */
  double digits() {
    return 7.5 + 0.5 * resolution.order();
  }
}
