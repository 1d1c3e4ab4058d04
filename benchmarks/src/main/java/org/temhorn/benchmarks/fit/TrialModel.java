package org.temhorn.benchmarks.fit;

import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.FastSolver;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** The fast model with coefficients other than the stored ones. */
final class TrialModel implements HornModel {
  @SuppressWarnings("ThreadLocalUsage") // Each set of coefficients needs solvers of its own.
  private final ThreadLocal<FastSolver> solver;

  TrialModel(Coefficients coefficients) {
    solver = ThreadLocal.withInitial(() -> new FastSolver(Kernels.fastest(), coefficients));
  }

  @Override
  public ModelKind kind() {
    return ModelKind.FAST;
  }

  @Override
  public Response solve(Horn horn, Sampling sampling) {
    return solver.get().solve(horn, sampling);
  }
}
