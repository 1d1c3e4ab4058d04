package org.temhorn.physics.internal.sweep;

import java.util.List;
import java.util.function.IntFunction;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.ReducedCoupling;

/**
 * Solves a band for the cost of a few frequencies. The solutions at these span a small real basis.
 * The matrix, projected onto it, is smooth in frequency even where the current is not, so it is
 * interpolated and solved again at each frequency wanted.
 *
 * <p>Small matrices are solved at every node of the interpolation, and kept for their projection.
 * Large ones are solved less often, each with its slope in frequency, and projected afresh.
 */
final class ReducedSweep {
  /** The step in k for a current's slope, in radians across the horn. */
  private static final double SLOPE_STEP = 0.05;

  private final DenseAlgebra algebra = DenseAlgebra.best();
  private final Coupling coupling;
  private final SubBand band;
  private final BandInterpolation nodes;
  private final ReducedBasis basis;
  private final double[] excitation;
  private final List<double[]> projected;

  /**
   * @param solved is called after each whole matrix
   * @param reduced is called after each projected one
   */
  ReducedSweep(Coupling coupling, SubBand band, int threads, Runnable solved, Runnable reduced) {
    this.coupling = coupling;
    this.band = band;
    nodes = band.interpolation();
    double[] wavenumbers = band.snapshots();
    double[][] kept = new double[wavenumbers.length][];
    List<List<double[]>> snapshots =
        Parallel.map(
            threads,
            wavenumbers.length,
            i -> {
              double[] matrix = coupling.matrix(wavenumbers[i]);
              kept[i] = band.keepsMatrices() ? matrix : new double[0];
              List<double[]> found = snapshots(matrix, wavenumbers[i]);
              solved.run();
              return found;
            });
    basis = new ReducedBasis(snapshots.stream().flatMap(List::stream).toList());
    excitation = basis.reduce(coupling.test().excitation());
    IntFunction<double[]> projection = projection(kept);
    projected =
        Parallel.map(
            threads,
            nodes.size(),
            i -> {
              double[] matrix = projection.apply(i);
              reduced.run();
              return matrix;
            });
  }

  double[] solve(double wavenumber) {
    double[] weights = nodes.weights(wavenumber);
    double[] matrix = new double[projected.get(0).length];
    for (int i = 0; i < nodes.size(); i++) {
      double real = weights[2 * i];
      double imaginary = weights[2 * i + 1];
      double[] node = projected.get(i);
      for (int j = 0; j < matrix.length; j += 2) {
        matrix[j] += real * node[j] - imaginary * node[j + 1];
        matrix[j + 1] += real * node[j + 1] + imaginary * node[j];
      }
    }
    return basis.expand(algebra.solve(matrix, basis.columns().size(), excitation));
  }

  private IntFunction<double[]> projection(double[][] kept) {
    if (band.keepsMatrices()) {
      double[] columns = basis.matrix();
      return i -> algebra.project(kept[i], coupling.test().size(), columns, basis.columns().size());
    }
    ReducedCoupling reduced = new ReducedCoupling(coupling, basis.columns());
    return i -> reduced.matrix(nodes.node(i));
  }

  /**
   * The solution and two currents that cost only a back-substitution. One is that of a wave from
   * boresight, which by reciprocity makes the error there second order. The other is the solution's
   * slope, or where solutions are many already, that of a wave from behind.
   */
  private List<double[]> snapshots(double[] matrix, double wavenumber) {
    Expansion expansion = coupling.test();
    try (DenseAlgebra.Factors factors = algebra.factor(matrix, expansion.size())) {
      double[] solution = factors.solve(expansion.excitation());
      double[] other =
          band.keepsMatrices() ? expansion.planeWave(wavenumber) : residual(solution, wavenumber);
      return List.of(
          solution,
          factors.solveRoughly(other),
          factors.solveRoughly(expansion.planeWave(-wavenumber)));
    }
  }

  /** What a solution leaves unsolved at a slightly higher frequency. */
  private double[] residual(double[] solution, double wavenumber) {
    double[] residual = coupling.product(wavenumber + SLOPE_STEP / band.diameter(), solution);
    ReducedBasis.add(-1, coupling.test().excitation(), residual);
    return residual;
  }
}
