package org.temhorn.physics.internal.moments;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Loads OpenBLAS once, beside the first matrix fill, and falls back to Java if it cannot. */
final class DenseSolvers {
  private static final CompletableFuture<DenseSolver> BEST =
      CompletableFuture.supplyAsync(
          () -> load(DenseSolvers::openBlas, System.err::println),
          task -> {
            Thread loader = new Thread(task, "temhorn-openblas");
            loader.setDaemon(true);
            loader.start();
          });

  private DenseSolvers() {}

  /** Returns at once; the first solve waits for the library. */
  static DenseSolver best() {
    return (matrix, excitation) -> BEST.join().solve(matrix, excitation);
  }

  static DenseSolver load(Supplier<DenseSolver> preferred, Consumer<String> warnings) {
    try {
      return preferred.get();
    } catch (LinkageError | RuntimeException failure) {
      warnings.accept(
          "warning: OpenBLAS did not load (%s); using the slower Java solver"
              .formatted(String.valueOf(failure.getMessage()).lines().findFirst().orElse("")));
      return new JavaSolver();
    }
  }

  private static DenseSolver openBlas() {
    if ("false".equals(System.getProperty("temhorn.openblas"))) {
      throw new IllegalStateException("temhorn.openblas is false");
    }
    return new OpenBlasSolver();
  }
}
