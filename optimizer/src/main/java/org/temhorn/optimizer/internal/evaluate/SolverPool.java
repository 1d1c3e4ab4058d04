package org.temhorn.optimizer.internal.evaluate;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.fullwave.CheckedAssembly;
import org.temhorn.physics.fullwave.Cost;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/**
 * Solves horns for any number of callers, never more at once than the heap allows. The threads are
 * shared out among the tasks that are running, which changes no result.
 */
public final class SolverPool {

  /** In plain solutions: S11 with its slopes, for any number of copies. */
  private static final double MATCH_SLOPES_COST = 1.3;

  /** In plain solutions: one beam of one changed copy. */
  private static final double BEAM_SLOPE_COST = 0.01;

  /** A solution with its coarser check, in solutions. */
  private static final double CHECKED_COST = 1.6;

  private static final double HEAP_SHARE = 0.6;

  private final Run run;
  private final FullWaveModel model;
  private final SolvingProgress progress;
  private final int megabytes;
  private final Semaphore memory;
  private final AtomicInteger tasks = new AtomicInteger();

  public SolverPool(Run run, AssemblySpec spec, int maxUnknowns) {
    this.run = run;
    model =
        new FullWaveModel().withMaxUnknowns(maxUnknowns).withFieldDistances(spec.fieldDistances());
    progress = new SolvingProgress(run.listener());
    megabytes = (int) Math.min(1 << 20, HEAP_SHARE * (Runtime.getRuntime().maxMemory() >> 20));
    memory = new Semaphore(megabytes, true);
  }

  public SolvingProgress progress() {
    return progress;
  }

  /** Runs tasks that solve horns, side by side, and keeps their order. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    tasks.set(count);
    try {
      return Parallel.map(
          run.threads(),
          count,
          index -> {
            T result = task.apply(index);
            tasks.decrementAndGet();
            return result;
          });
    } finally {
      tasks.set(0);
    }
  }

  /**
   * The estimated time on one core; infinite if the horn is too large. It follows from the mesh
   * alone, so it can steer a run.
   */
  public double seconds(MeshLevel level, Assembly assembly, Sampling sampling) {
    try {
      return model.withMesh(level).cost(assembly, sampling).seconds();
    } catch (TooLargeException tooLarge) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** A solution with the slopes of so many copies, in plain solutions. */
  public static double withSlopes(int copies, int beams) {
    return MATCH_SLOPES_COST + BEAM_SLOPE_COST * copies * beams;
  }

  /** The same with no slopes of S11 but at the beams. */
  public static double withBeamSlopes(int copies, int beams) {
    return withSlopes(copies, beams) - MATCH_SLOPES_COST / 2;
  }

  static double checked() {
    return CHECKED_COST;
  }

  AssemblyResponse solve(Assembly assembly, Sampling sampling) {
    return use(MeshLevel.COARSE, assembly, sampling, 1, solver -> solver.solve(assembly, sampling));
  }

  CheckedAssembly solveChecked(MeshLevel level, Assembly assembly, Sampling sampling) {
    return use(
        level, assembly, sampling, CHECKED_COST, solver -> solver.solveChecked(assembly, sampling));
  }

  /** On the coarse mesh, from one factorization. */
  public Linearized solveWithSlopes(Assembly base, List<Assembly> changed, Sampling sampling) {
    return solveWithSlopes(MeshLevel.COARSE, base, changed, sampling);
  }

  public Linearized solveWithSlopes(
      MeshLevel level, Assembly base, List<Assembly> changed, Sampling sampling) {
    return use(
        level,
        base,
        sampling,
        withSlopes(changed.size(), sampling.beamFrequencies().length),
        solver -> solver.solveWithSlopes(base, changed, sampling));
  }

  /** On the mesh of a similar horn, so that no change of mesh adds noise. */
  public AssemblyResponse solveLike(
      MeshLevel level, Assembly similar, Assembly assembly, Sampling sampling) {
    return use(
        level, similar, sampling, 1, solver -> solver.solveLike(similar, assembly, sampling));
  }

  private <T> T use(
      MeshLevel level,
      Assembly meshed,
      Sampling sampling,
      double solutions,
      Function<FullWaveModel, T> method) {
    haltIfAsked();
    Cost cost = model.withMesh(level).cost(meshed, sampling);
    int needed = (int) Math.min(megabytes, 1 + (cost.bytes() >> 20));
    AtomicInteger reported = new AtomicInteger();
    DoubleConsumer advance =
        fraction -> {
          int percent = (int) (100 * fraction);
          int before = reported.getAndAccumulate(percent, Math::max);
          progress.add(solutions * cost.seconds() * Math.max(0, percent - before) / 100);
          haltIfAsked();
        };
    memory.acquireUninterruptibly(needed);
    try {
      int threads = Math.max(1, run.threads() / Math.max(1, tasks.get()));
      T solution = method.apply(model.withMesh(level).withThreads(threads).withProgress(advance));
      advance.accept(1);
      return solution;
    } finally {
      memory.release(needed);
    }
  }

  private void haltIfAsked() {
    if (run.isStopped()) {
      throw new Stopped();
    }
  }
}
