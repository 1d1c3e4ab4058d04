package org.temhorn.physics.aperture;

import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.kernel.ThreadSolvers;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * The model of C.-N. Lin, <i>A TEM Horn Antenna for Ultra-wideband Applications</i> (MSc thesis,
 * NCTU 2004, chapters 2 and 3): a staircase of parallel-plate lines that ends in 377 Ω, and a
 * spherical wave on the aperture. It ignores fringing, holds for flares below about 45°, and has no
 * back lobe.
 */
public final class ApertureModel implements HornModel {
  private static final ThreadSolvers<ApertureSolver> SOLVERS =
      new ThreadSolvers<>(ApertureSolver::new);

  /** Any number of threads may share one model. */
  public ApertureModel() {}

  @Override
  public ModelKind kind() {
    return ModelKind.APERTURE;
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
}
