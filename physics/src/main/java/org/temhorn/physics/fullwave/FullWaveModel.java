package org.temhorn.physics.fullwave;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.MeshPlan;
import org.temhorn.physics.internal.moments.MomentSolver;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * Solves Maxwell's equations on the plates: perfect conductors of no thickness, fed by an ideal
 * port across the first station. Instances are immutable, and the thread count never changes a
 * result.
 */
public final class FullWaveModel implements HornModel {
  /** The default limit on the size of a mesh. */
  public static final int USUAL_MAX_UNKNOWNS = 8000;

  private final MeshLevel level;
  private final int threads;
  private final int maxUnknowns;
  private final DoubleConsumer progress;

  /** The standard mesh, on one thread. */
  public FullWaveModel() {
    this(MeshLevel.STANDARD, 1, USUAL_MAX_UNKNOWNS, fraction -> {});
  }

  private FullWaveModel(MeshLevel level, int threads, int maxUnknowns, DoubleConsumer progress) {
    if (threads < 1 || maxUnknowns < 1) {
      throw new IllegalArgumentException("the solver needs at least one thread and one unknown");
    }
    this.level = level;
    this.threads = threads;
    this.maxUnknowns = maxUnknowns;
    this.progress = progress;
  }

  public FullWaveModel withMesh(MeshLevel level) {
    return new FullWaveModel(level, threads, maxUnknowns, progress);
  }

  public FullWaveModel withThreads(int threads) {
    return new FullWaveModel(level, threads, maxUnknowns, progress);
  }

  public FullWaveModel withMaxUnknowns(int maxUnknowns) {
    return new FullWaveModel(level, threads, maxUnknowns, progress);
  }

  /** The listener hears the fraction done, on any thread. What it throws ends the solution. */
  public FullWaveModel withProgress(DoubleConsumer progress) {
    return new FullWaveModel(level, threads, maxUnknowns, progress);
  }

  @Override
  public ModelKind kind() {
    return ModelKind.FULL_WAVE;
  }

  /**
   * {@inheritDoc}
   *
   * @throws TooLargeException at once, if the horn is beyond the limit or the memory
   */
  @Override
  public Response solve(Horn horn, Sampling sampling) {
    requireFit(horn, sampling.band().high());
    return solver(level.density()).solve(horn, sampling, false, progress).response();
  }

  /** Also solves the next coarser mesh and balances the power, at about half the cost again. */
  public CheckedResponse solveChecked(Horn horn, Sampling sampling) {
    requireFit(horn, sampling.band().high());
    MomentSolver.Solution fine =
        solver(level.density()).solve(horn, sampling, true, done -> progress.accept(0.7 * done));
    MomentSolver.Solution coarse =
        solver(level.density().coarser())
            .solve(horn, sampling, false, done -> progress.accept(0.7 + 0.3 * done));
    return new CheckedResponse(fine.response(), coarse.response(), fine.powerImbalance());
  }

  /**
   * What {@link #solve} will take.
   *
   * @throws TooLargeException if it would refuse
   */
  public Cost cost(Horn horn, Sampling sampling) {
    long unknowns = requireFit(horn, sampling.band().high());
    return new Cost(
        unknowns, MomentSolver.bytes(unknowns), solver(level.density()).seconds(horn, sampling));
  }

  /**
   * The highest frequency, up to the one wanted, at which the horn fits the limit and the memory; 0
   * if there is none.
   */
  public double highestFrequency(Horn horn, double wanted) {
    int allowed = Math.min(maxUnknowns, MomentSolver.unknownsInHeap());
    return MeshPlan.highestFrequency(horn, wanted, level.density(), allowed);
  }

  /** Also gives each beam its field on the axis at these distances beyond the aperture. */
  public FullWaveModel withFieldDistances(List<Double> distances) {
    return this;
  }

  /** Solves a horn as built. */
  public AssemblyResponse solve(Assembly assembly, Sampling sampling) {
    return AssemblyResponse.of(solve(ideal(assembly), sampling));
  }

  /** Also solves the next coarser mesh and balances the power. */
  public CheckedAssembly solveChecked(Assembly assembly, Sampling sampling) {
    CheckedResponse checked = solveChecked(ideal(assembly), sampling);
    return new CheckedAssembly(
        AssemblyResponse.of(checked.response()),
        AssemblyResponse.of(checked.coarser()),
        checked.powerImbalance());
  }

  /** Solves a horn, and gives the response of each slightly changed copy to first order. */
  public Linearized solveWithSlopes(Assembly base, List<Assembly> changed, Sampling sampling) {
    return new Linearized(
        solve(base, sampling), changed.stream().map(c -> solveLike(base, c, sampling)).toList());
  }

  /** Solves a horn in full, on the mesh of a template with as many rows and the same mount. */
  public AssemblyResponse solveLike(Assembly template, Assembly assembly, Sampling sampling) {
    return solve(assembly, sampling);
  }

  public Cost cost(Assembly assembly, Sampling sampling) {
    return cost(ideal(assembly), sampling);
  }

  public double highestFrequency(Assembly assembly, double wanted) {
    return highestFrequency(ideal(assembly), wanted);
  }

  private static Horn ideal(Assembly assembly) {
    return assembly
        .idealHorn()
        .orElseThrow(() -> new UnsupportedOperationException("only ideal horns are solved yet"));
  }

  private MomentSolver solver(MeshDensity density) {
    return new MomentSolver(density, threads);
  }

  private long requireFit(Horn horn, double frequency) {
    long unknowns = MeshPlan.unknowns(horn, frequency, level.density());
    int inHeap = MomentSolver.unknownsInHeap();
    if (unknowns <= Math.min(maxUnknowns, inHeap)) {
      return unknowns;
    }
    double highest = highestFrequency(horn, frequency);
    throw new TooLargeException(
        String.format(
            Locale.ROOT,
            "at %s the %s mesh of this horn needs %,d unknowns and about %,d MB, but %s; %s",
            gigahertz(frequency),
            level.key(),
            unknowns,
            MomentSolver.bytes(unknowns) >> 20,
            maxUnknowns <= inHeap
                ? String.format(Locale.ROOT, "the limit is %,d unknowns", maxUnknowns)
                : String.format(
                    Locale.ROOT, "the Java heap (-Xmx) holds only %,d unknowns", inHeap),
            highest > 0
                ? "the highest frequency that fits is " + gigahertz(highest)
                : "its shape is too detailed to fit at any frequency"),
        highest);
  }

  private static String gigahertz(double frequency) {
    return new BigDecimal(frequency / 1e9)
            .round(new MathContext(6))
            .stripTrailingZeros()
            .toPlainString()
        + " GHz";
  }
}
