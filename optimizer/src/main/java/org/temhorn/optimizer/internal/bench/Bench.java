package org.temhorn.optimizer.internal.bench;

import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiFunction;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.MeshPlan;
import org.temhorn.physics.internal.moments.MomentSolver;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/** Solves horns for any number of callers, never more at once than the cores and the heap allow. */
public final class Bench {
  /** A mesh up to this size is solved on one thread, beside others. */
  private static final int SMALL = 1300;

  private static final long BYTES_FOR_A_SMALL_ONE = 160L << 20;

  /** Steering needs hundreds of solutions, so it leaves a large horn's top octaves to `fast`. */
  private static final int UNKNOWNS_FOR_STEERING = 1300;

  private static final int UNKNOWNS_FOR_THE_FINE_MESH = 1000;

  private final Run run;
  private final Band band;
  private final int maxUnknowns;
  private final int places;
  private final Semaphore free;
  private final HornModel fast = new FastModel();

  public Bench(Run run, Band band, int maxUnknowns) {
    this.run = run;
    this.band = band;
    this.maxUnknowns = Math.min(maxUnknowns, MomentSolver.unknownsInHeap());
    long inHeap = Runtime.getRuntime().maxMemory() / BYTES_FOR_A_SMALL_ONE;
    places = (int) Math.max(1, Math.min(run.threads(), inHeap));
    free = new Semaphore(places, true);
  }

  /** For learning and polishing. */
  public Rung steering(Horn horn) {
    return Rung.within(
        Math.min(maxUnknowns, UNKNOWNS_FOR_STEERING), MeshDensity.COARSE, horn, band);
  }

  /** For final figures: the finest mesh that is worth its time, and at least the coarse one. */
  public Rung confirming(Horn horn, boolean isLeader) {
    int forStandard = isLeader ? maxUnknowns : Math.min(maxUnknowns, SMALL);
    int forFine = Math.min(maxUnknowns, UNKNOWNS_FOR_THE_FINE_MESH);
    if (isLeader && MeshPlan.unknowns(horn, band.high(), MeshDensity.FINE) <= forFine) {
      return new Rung(MeshDensity.FINE, band.high());
    }
    return MeshPlan.unknowns(horn, band.high(), MeshDensity.STANDARD) <= forStandard
        ? new Rung(MeshDensity.STANDARD, band.high())
        : Rung.within(maxUnknowns, MeshDensity.COARSE, horn, band);
  }

  /** The estimated time on one core. It follows from the mesh alone, so it can steer a run. */
  public double seconds(Rung rung, Horn horn, Sampling sampling) {
    return rung.solvedPart(sampling)
        .map(part -> new MomentSolver(rung.density(), 1).seconds(horn, part))
        .orElse(0.0);
  }

  /** With the power balance. */
  public MomentSolver.Solution solve(Rung rung, Horn horn, Sampling sampling, boolean checkPower) {
    return solve(
        rung,
        horn,
        sampling,
        (solver, part) -> solver.solve(horn, part, checkPower, done -> haltIfAsked()));
  }

  /** On the mesh of a similar horn. */
  public Response solveLike(Rung rung, Horn similar, Horn horn, Sampling sampling) {
    return solve(
            rung,
            horn,
            sampling,
            (solver, part) -> new MomentSolver.Solution(solver.solveLike(similar, horn, part), 0))
        .response();
  }

  private MomentSolver.Solution solve(
      Rung rung,
      Horn horn,
      Sampling sampling,
      BiFunction<MomentSolver, Sampling, MomentSolver.Solution> method) {
    haltIfAsked();
    Optional<Sampling> part = rung.solvedPart(sampling);
    if (part.isEmpty()) {
      return new MomentSolver.Solution(fast.solve(horn, sampling), 0);
    }
    // Only the winner has the fine mesh, and nothing else is waiting then.
    boolean isSmall =
        !rung.density().equals(MeshDensity.FINE)
            && MeshPlan.unknowns(horn, part.get().band().high(), rung.density()) <= SMALL;
    int taken = isSmall ? 1 : places;
    MomentSolver.Solution solution;
    free.acquireUninterruptibly(taken);
    try {
      haltIfAsked();
      solution =
          method.apply(new MomentSolver(rung.density(), isSmall ? 1 : run.threads()), part.get());
    } finally {
      free.release(taken);
    }
    return rung.top() >= sampling.band().high()
        ? solution
        : new MomentSolver.Solution(
            rung.spliced(solution.response(), fast.solve(horn, sampling)),
            solution.powerImbalance());
  }

  private void haltIfAsked() {
    if (run.isStopped()) {
      throw new Stopped();
    }
  }
}
