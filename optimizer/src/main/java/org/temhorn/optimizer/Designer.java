package org.temhorn.optimizer;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.temhorn.optimizer.internal.Fingerprint;
import org.temhorn.optimizer.internal.IdealResults;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.evaluate.Surveyor;
import org.temhorn.optimizer.internal.score.Assessor;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.verify.ClosedLoop;
import org.temhorn.optimizer.internal.verify.QuickResult;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.CheckpointMismatchException;
import org.temhorn.optimizer.run.ProgressListener;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;

/**
 * Designs horns for a spec. One seed gives one result, on any number of threads.
 *
 * <pre>{@code
 * DesignResult result = Designer.of(spec).seed(7).design();
 * }</pre>
 */
public final class Designer {
  /** The seed of a run that names none. */
  public static final long DEFAULT_SEED = 1;

  /** The largest mesh, unless another limit is set. A design solves dozens of that size. */
  public static final int DEFAULT_MAX_UNKNOWNS = 8000;

  private final AssemblySpec spec;
  private long seed = DEFAULT_SEED;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean verify = true;
  private int maxUnknowns = DEFAULT_MAX_UNKNOWNS;
  private ProgressListener listener = (stage, done, total) -> {};
  private BooleanSupplier stop = () -> false;
  private @Nullable Checkpoint checkpoint;

  private Designer(AssemblySpec spec) {
    this.spec = spec;
  }

  public static Designer of(Spec spec) {
    return new Designer(AssemblySpec.of(spec));
  }

  /** For a horn as it gets built; see {@link #designAssembly}. */
  public static Designer of(AssemblySpec spec) {
    return new Designer(spec);
  }

  public Designer seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** By default, one for each core. */
  public Designer threads(int threads) {
    this.threads = positive(threads, "threads");
    return this;
  }

  /** Whether the full-wave model confirms the ranked horns, as it does by default. */
  public Designer verify(boolean verify) {
    this.verify = verify;
    return this;
  }

  /** A horn that needs more unknowns on the coarse mesh is not offered, unless all do. */
  public Designer maxUnknowns(int maxUnknowns) {
    this.maxUnknowns = positive(maxUnknowns, "unknowns");
    return this;
  }

  public Designer onProgress(ProgressListener listener) {
    this.listener = listener;
    return this;
  }

  /**
   * Once the condition holds, the run ends soon with the best so far, marked incomplete. It is
   * asked often and from any thread, and must stay true once it is.
   */
  public Designer stopWhen(BooleanSupplier stop) {
    this.stop = stop;
    return this;
  }

  /** The run keeps its state here, and goes on from any state that it finds. */
  public Designer checkpoint(Checkpoint checkpoint) {
    this.checkpoint = checkpoint;
    return this;
  }

  /**
   * Designs mirrored plates of plain metal at an ideal port.
   *
   * @throws CheckpointMismatchException if the checkpoint is of another spec or other settings
   * @throws IllegalStateException if the spec allows any other horn
   */
  public DesignResult design() {
    if (!spec.isIdeal()) {
      throw new IllegalStateException(
          "a connector, a layout, an edge or loading needs designAssembly()");
    }
    return IdealResults.of(designAssembly());
  }

  /**
   * Designs the horn as it gets built, for any spec.
   *
   * @throws CheckpointMismatchException if the checkpoint is of another spec or other settings
   */
  public AssemblyResult designAssembly() {
    Run run =
        new Run(seed, threads, checkpoint != null ? checkpoint : new Checkpoint(), listener, stop);
    new Fingerprint(spec, seed, verify, maxUnknowns).claim(run.checkpoint());
    Search search = new Search(spec, run);
    return verify
        ? new ClosedLoop(search, run, maxUnknowns).design()
        : QuickResult.of(search, search.explore(), run);
  }

  /**
   * Holds one horn against the spec's conditions, full-wave, as a design's winner is held. Only the
   * threads, the limit on unknowns and the listener apply.
   *
   * @throws TooLargeException if the horn is beyond the limit on unknowns or the memory
   * @throws ImpossibleAssemblyException if the band reaches above its connector's cut-off
   */
  public AssemblyCandidate check(Assembly assembly) {
    Run run = new Run(seed, threads, new Checkpoint(), listener, () -> false);
    Scorer scorer = new Scorer(spec);
    SolverPool pool = new SolverPool(run, spec, maxUnknowns);
    Surveyor surveyor = new Surveyor(scorer, new Samplings(scorer), pool);
    Geometry geometry = Geometry.of(assembly);
    double seconds = surveyor.seconds(geometry, Scrutiny.CONFIRMED_FINELY);
    pool.progress().start(Double.isFinite(seconds) ? seconds : 0);
    Survey survey = surveyor.survey(geometry, Scrutiny.CONFIRMED_FINELY);
    pool.progress().finish();
    return new Assessor(scorer).assess(assembly, survey.findings(), survey.response());
  }

  private static int positive(int count, String what) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of " + what + " must be positive");
    }
    return count;
  }
}
