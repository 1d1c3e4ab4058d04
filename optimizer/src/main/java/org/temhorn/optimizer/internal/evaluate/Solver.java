package org.temhorn.optimizer.internal.evaluate;

import java.util.List;
import java.util.function.Function;
import org.temhorn.optimizer.internal.score.BuiltCopies;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.fullwave.Cost;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/**
 * One task's way to the full-wave model. It counts the task's work. Unless told otherwise, it uses
 * the coarse mesh.
 */
public final class Solver implements BuiltCopies.Solver {
  /** A solution with its coarser check, in solutions. */
  static final double CHECKED_COST = 1.6;

  /**
   * In solutions of the same few frequencies: what slopes add, and then each beam of each changed
   * copy.
   */
  private static final double SLOPES_COST = 1.8;

  private static final double BEAM_SLOPE_COST = 0.008;

  private final SolverPool pool;
  private Work work = Work.NONE;

  Solver(SolverPool pool) {
    this.pool = pool;
  }

  public Work work() {
    return work;
  }

  /** The estimated time on one core; infinite if the horn is too large. */
  public double seconds(MeshLevel level, Assembly assembly, Sampling sampling) {
    try {
      return pool.cost(level, assembly, sampling).seconds();
    } catch (TooLargeException tooLarge) {
      return Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public AssemblyResponse solve(Assembly assembly, Sampling sampling) {
    return solveLike(MeshLevel.COARSE, assembly, assembly, sampling);
  }

  /** On the mesh of a similar horn, so that no change of mesh adds noise. */
  public AssemblyResponse solveLike(
      MeshLevel level, Assembly similar, Assembly assembly, Sampling sampling) {
    return use(level, similar, sampling, 1, model -> model.solveLike(similar, assembly, sampling));
  }

  @Override
  public Linearized solveWithSlopes(Assembly base, List<Assembly> changed, Sampling sampling) {
    return solveLikeWithSlopes(MeshLevel.COARSE, base, base, changed, sampling);
  }

  public Linearized solveLikeWithSlopes(
      MeshLevel level, Assembly similar, Assembly base, List<Assembly> changed, Sampling sampling) {
    double solutions =
        SLOPES_COST + BEAM_SLOPE_COST * changed.size() * sampling.beamFrequencies().length;
    return use(
        level,
        similar,
        sampling,
        solutions,
        model -> model.solveLikeWithSlopes(similar, base, changed, sampling));
  }

  CheckedAssembly solveChecked(MeshLevel level, Assembly assembly, Sampling sampling) {
    return use(
        level, assembly, sampling, CHECKED_COST, model -> model.solveChecked(assembly, sampling));
  }

  private <T> T use(
      MeshLevel level,
      Assembly meshed,
      Sampling sampling,
      double solutions,
      Function<FullWaveModel, T> method) {
    Cost cost = pool.cost(level, meshed, sampling);
    work = work.plus(new Work(1, solutions * cost.seconds()));
    return pool.use(level, cost.bytes(), solutions * cost.seconds(), method);
  }
}
