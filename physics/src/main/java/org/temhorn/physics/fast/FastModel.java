package org.temhorn.physics.fast;

import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.fast.Coefficients;
import org.temhorn.physics.internal.fast.FastSolver;
import org.temhorn.physics.internal.fast.FittedRange;
import org.temhorn.physics.internal.kernel.ThreadSolvers;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * A tapered line with fringing, ended by the aperture's echoes, and the far field of the currents
 * on both plates. It predicts every figure, the back lobe included, in some tens of microseconds.
 * {@code docs/models.md} gives its accuracy and its limits.
 */
public final class FastModel implements HornModel {
  private static final Coefficients COEFFICIENTS = Coefficients.stored();
  private static final ThreadSolvers<FastSolver> SOLVERS =
      new ThreadSolvers<>(kernels -> new FastSolver(kernels, COEFFICIENTS));

  /** Any number of threads may share one model. */
  public FastModel() {}

  @Override
  public ModelKind kind() {
    return ModelKind.FAST;
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if the horn spans more than 300 wavelengths
   */
  @Override
  public Response solve(Horn horn, Sampling sampling) {
    return SOLVERS.solverFor(horn, sampling).solve(horn, sampling);
  }

  /**
   * Why this horn, in this band, is unlike those that the model was fitted on, so that its figures
   * deserve less trust. Each reason is a clause for users, such as "the flare is 15 wavelengths
   * long at 18 GHz, and the fit ends at 9".
   *
   * @return nothing for a horn inside the fit
   */
  public List<String> outsideFit(Horn horn, Band band) {
    return FittedRange.departures(horn, band, COEFFICIENTS.currents());
  }
}
