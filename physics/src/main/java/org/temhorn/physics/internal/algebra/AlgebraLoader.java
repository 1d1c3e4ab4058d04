package org.temhorn.physics.internal.algebra;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Loads OpenBLAS beside the first near integrals, and falls back to Java if it cannot. */
final class AlgebraLoader implements DenseAlgebra {
  private static final String CACHE = "org.bytedeco.javacpp.cachedir";

  static final DenseAlgebra SHARED = new AlgebraLoader();

  private final CompletableFuture<DenseAlgebra> loaded =
      CompletableFuture.supplyAsync(
          () -> load(AlgebraLoader::openBlas, FallbackNotice::send),
          task -> {
            Thread loader = new Thread(task, "temhorn-openblas");
            loader.setDaemon(true);
            loader.start();
          });

  private AlgebraLoader() {}

  static DenseAlgebra load(Supplier<DenseAlgebra> preferred, Consumer<String> warnings) {
    try {
      return preferred.get();
    } catch (LinkageError | RuntimeException failure) {
      warnings.accept(
          "warning: OpenBLAS did not load (%s); using the slower Java solver"
              .formatted(String.valueOf(failure.getMessage()).lines().findFirst().orElse("")));
      return new JavaAlgebra();
    }
  }

  @Override
  public Factors factor(double[] matrix, int size) {
    return loaded.join().factor(matrix, size);
  }

  @Override
  public double[] project(double[] matrix, int size, double[] basis, int columns) {
    return loaded.join().project(matrix, size, basis, columns);
  }

  private static DenseAlgebra openBlas() {
    if ("false".equals(System.getProperty("temhorn.openblas"))) {
      throw new IllegalStateException("temhorn.openblas is false");
    }
    // Java names the home of a user with no passwd entry "?", and JavaCPP would unpack 99 MB there.
    if ("?".equals(System.getProperty("user.home")) && System.getProperty(CACHE) == null) {
      String home = System.getenv().getOrDefault("HOME", "/");
      System.setProperty(
          CACHE,
          (home.length() > 1 ? home : System.getProperty("java.io.tmpdir")) + "/.javacpp/cache");
    }
    return new OpenBlasAlgebra();
  }
}
