package org.temhorn.physics.fullwave;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.internal.mesher.MeshMismatchException;
import org.temhorn.physics.internal.sweep.BandSolver;
import org.temhorn.physics.internal.sweep.LinkSolver;
import org.temhorn.physics.internal.sweep.Memory;
import org.temhorn.physics.internal.sweep.SolverSettings;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.LinkPoint;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.response.SurfaceCurrents;

/**
 * Solves Maxwell's equations on a horn: thin or thick sheets and dielectric bodies, fed by a
 * connector or by an ideal port across the first rows. With a connector, S11 is against its own 50
 * Ω. Instances are immutable, and the thread count never changes a result.
 *
 * <p>Every solution throws {@link TooLargeException} at once if the horn is beyond the limit or the
 * memory, and {@link ImpossibleAssemblyException} above its connector's cut-off, or for a field
 * distance or a link that ends within its plastic.
 */
public final class FullWaveModel implements HornModel {
  /** The default limit on the size of a mesh. */
  public static final int USUAL_MAX_UNKNOWNS = 8000;

  /** The share of a checked solution's time that its finer mesh takes. */
  private static final double FINER_SHARE = 0.7;

  private final SizeLimit limit;
  private final SolverSettings settings;

  /** The standard mesh, on one thread. */
  public FullWaveModel() {
    this(
        new SizeLimit(MeshLevel.STANDARD, USUAL_MAX_UNKNOWNS),
        SolverSettings.of(MeshLevel.STANDARD.resolution(), 1));
  }

  private FullWaveModel(SizeLimit limit, SolverSettings settings) {
    if (settings.threads() < 1 || limit.maxUnknowns() < 1) {
      throw new IllegalArgumentException("the solver needs at least one thread and one unknown");
    }
    this.limit = limit;
    this.settings = settings;
  }

  public FullWaveModel withMesh(MeshLevel level) {
    return new FullWaveModel(
        new SizeLimit(level, limit.maxUnknowns()), settings.withResolution(level.resolution()));
  }

  public FullWaveModel withThreads(int threads) {
    return new FullWaveModel(limit, settings.withThreads(threads));
  }

  public FullWaveModel withMaxUnknowns(int maxUnknowns) {
    return new FullWaveModel(new SizeLimit(limit.level(), maxUnknowns), settings);
  }

  /** The listener hears the fraction done, on any thread. What it throws ends the solution. */
  public FullWaveModel withProgress(DoubleConsumer progress) {
    return new FullWaveModel(limit, settings.withProgress(progress));
  }

  /** Also gives each beam its field on the axis at these distances beyond the aperture. */
  public FullWaveModel withFieldDistances(List<Double> distances) {
    return new FullWaveModel(limit, settings.withFieldDistances(List.copyOf(distances)));
  }

  /**
   * The listener gets the horn's current at each beam frequency, on any thread and in any order.
   */
  public FullWaveModel withCurrents(Consumer<SurfaceCurrents> listener) {
    return new FullWaveModel(limit, settings.withCurrents(listener));
  }

  @Override
  public ModelKind kind() {
    return ModelKind.FULL_WAVE;
  }

  @Override
  public Response solve(Horn horn, Sampling sampling) {
    return solve(Assembly.of(horn), sampling).patterns();
  }

  /** Solves a horn as built. */
  public AssemblyResponse solve(Assembly assembly, Sampling sampling) {
    return solveLike(assembly, assembly, sampling);
  }

  /** Also solves the next coarser mesh and balances the power, at about half the cost again. */
  public CheckedResponse solveChecked(Horn horn, Sampling sampling) {
    CheckedAssembly checked = solveChecked(Assembly.of(horn), sampling);
    return new CheckedResponse(
        checked.response().patterns(), checked.coarser().patterns(), checked.powerImbalance());
  }

  /** Also solves the next coarser mesh and balances the power, at about half the cost again. */
  public CheckedAssembly solveChecked(Assembly assembly, Sampling sampling) {
    require(assembly, sampling);
    DoubleConsumer progress = settings.progress();
    SolverSettings finer = settings.withProgress(done -> progress.accept(FINER_SHARE * done));
    SolverSettings coarser =
        settings
            .withResolution(settings.resolution().coarser())
            .withProgress(done -> progress.accept(FINER_SHARE + (1 - FINER_SHARE) * done))
            .withCurrents(currents -> {});
    BandSolver fine = BandSolver.solve(finer, assembly, assembly, List.of(), sampling);
    BandSolver coarse = BandSolver.solve(coarser, assembly, assembly, List.of(), sampling);
    return new CheckedAssembly(fine.response(), coarse.response(), fine.powerImbalance());
  }

  /**
   * Solves a horn, and from the same factorizations gives the response of each slightly changed
   * copy to first order.
   *
   * @throws IllegalArgumentException if a copy has other numbers of rows or of bodies, another
   *     mount, or thick plates where the horn has thin ones
   */
  public Linearized solveWithSlopes(Assembly base, List<Assembly> changed, Sampling sampling) {
    return solveLikeWithSlopes(base, base, changed, sampling);
  }

  /**
   * The same on the mesh of a template, so that the slopes are those of {@link #solveLike}.
   *
   * @throws IllegalArgumentException if the horn or a copy is too unlike the template for its mesh
   */
  public Linearized solveLikeWithSlopes(
      Assembly template, Assembly base, List<Assembly> changed, Sampling sampling) {
    require(template, sampling);
    BandSolver solver = BandSolver.solve(settings, template, base, changed, sampling);
    return new Linearized(solver.response(), solver.changedResponses());
  }

  /**
   * Solves a horn in full on the mesh of a template, so that their difference holds no change of
   * mesh. A horn too unlike the template for that gets its own.
   */
  public AssemblyResponse solveLike(Assembly template, Assembly assembly, Sampling sampling) {
    require(template, sampling);
    try {
      return BandSolver.solve(settings, template, assembly, List.of(), sampling).response();
    } catch (MeshMismatchException unlike) {
      require(assembly, sampling);
      return BandSolver.solve(settings, assembly, assembly, List.of(), sampling).response();
    }
  }

  /**
   * Two horns face to face and the same way up, at the sampling's match frequencies.
   *
   * @param distance between their apertures
   */
  public List<LinkPoint> solveLink(
      Assembly first, Assembly second, double distance, Sampling sampling) {
    if (!(distance > 0 && Double.isFinite(distance))) {
      throw new IllegalArgumentException("the horns of a link must lie a positive distance apart");
    }
    int copies = first.equals(second) ? 1 : 2;
    limit.require(first, sampling.band().high(), copies);
    limit.require(second, sampling.band().high(), copies);
    Clearance.requireForLink(first, second, distance);
    return LinkSolver.solve(settings, first, second, distance, sampling);
  }

  /** What {@link #solve} will take. It throws if that would. */
  public Cost cost(Horn horn, Sampling sampling) {
    return cost(Assembly.of(horn), sampling);
  }

  /** What {@link #solve} will take. It throws if that would. */
  public Cost cost(Assembly assembly, Sampling sampling) {
    long unknowns = require(assembly, sampling);
    return new Cost(
        unknowns, Memory.bytes(unknowns), BandSolver.seconds(settings, assembly, sampling));
  }

  /**
   * The highest frequency, up to the one wanted, at which the horn fits the limit and the memory; 0
   * if there is none.
   */
  public double highestFrequency(Horn horn, double wanted) {
    return highestFrequency(Assembly.of(horn), wanted);
  }

  /** The same, of a horn as built. */
  public double highestFrequency(Assembly assembly, double wanted) {
    return limit.highestFrequency(assembly, wanted, 1);
  }

  /** Returns the unknowns. */
  private long require(Assembly assembly, Sampling sampling) {
    settings.fieldDistances().forEach(distance -> Clearance.requireForField(assembly, distance));
    return limit.require(assembly, sampling.band().high(), 1);
  }
}
