package org.temhorn.optimizer;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.temhorn.optimizer.internal.Fingerprint;
import org.temhorn.optimizer.internal.IdealResults;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.evaluate.Surveyor;
import org.temhorn.optimizer.internal.score.Assessor;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.verify.FullWaveSearch;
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
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.taper.TaperFamily;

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
  private Optional<Assembly> start = Optional.empty();

  /** Present if the start is to be redrawn by a taper. */
  private Optional<TaperFamily> startsFamily = Optional.empty();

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
   * Improves this horn, whatever drew it, by smooth changes of its rows. There is no genetic
   * search, and the spec's {@code within} keeps the answer near it.
   *
   * @throws IllegalArgumentException if its connector is not of the spec's type
   */
  public Designer startFrom(Assembly horn) {
    requireConnector(horn);
    start = Optional.of(horn);
    startsFamily = Optional.empty();
    return this;
  }

  /**
   * Goes on from an earlier design's winner, in the variables of this spec's tapers. There is no
   * genetic search. With a {@code within} in the spec, it is the same as {@link #startFrom}.
   *
   * @param family of that winner
   * @throws IllegalArgumentException if its connector is not of the spec's type
   */
  public Designer continueFrom(Assembly winner, TaperFamily family) {
    startFrom(winner);
    startsFamily = Optional.of(family).filter(each -> spec.within().isEmpty());
    return this;
  }

  /**
   * Designs mirrored plates of plain metal at an ideal port.
   *
   * @throws CheckpointMismatchException if the checkpoint is of another spec or other settings
   * @throws IllegalStateException if the spec allows any other horn
   */
  public DesignResult design() {
    if (!spec.isIdeal() || start.isPresent()) {
      throw new IllegalStateException(
          "a connector, a layout, an edge, loading or a starting horn needs designAssembly()");
    }
    return IdealResults.of(designAssembly());
  }

  /**
   * Designs the horn as it gets built, for any spec.
   *
   * @throws CheckpointMismatchException if the checkpoint is of another spec or other settings
   */
  public AssemblyResult designAssembly() {
    if (start.isPresent() && !verify) {
      throw new IllegalStateException("a design that starts from a horn needs the full-wave model");
    }
    Run run =
        new Run(seed, threads, checkpoint != null ? checkpoint : new Checkpoint(), listener, stop);
    new Fingerprint(spec, seed, verify, maxUnknowns).startingFrom(start).claim(run.checkpoint());
    Search search = new Search(spec, run);
    if (!verify) {
      return QuickResult.of(search, search.explore(), run);
    }
    FullWaveSearch fullWave = new FullWaveSearch(search, run, maxUnknowns);
    return start
        .map(
            horn ->
                startsFamily
                    .map(family -> fullWave.continueFrom(horn, family))
                    .orElseGet(() -> fullWave.improve(horn)))
        .orElseGet(fullWave::design);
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
    Surveyor surveyor = new Surveyor(scorer, new Samplings(scorer), pool.solver());
    double seconds = surveyor.seconds(assembly);
    pool.progress().start(Double.isFinite(seconds) ? seconds : 0);
    Survey survey = surveyor.survey(assembly, Accuracy.CONFIRMED);
    AssemblyResponse sphere = surveyor.withObliqueCuts(assembly, survey.response());
    pool.progress().finish();
    return new Assessor(scorer).assess(assembly, survey.findings(), sphere);
  }

  private void requireConnector(Assembly horn) {
    Optional<String> wanted = spec.launch().map(launch -> launch.connector().type().key());
    Optional<String> has = horn.connector().map(connector -> connector.type().key());
    if (!wanted.equals(has)) {
      throw new IllegalArgumentException(
          "the spec's connector is "
              + wanted.orElse("none")
              + ", but the starting horn's is "
              + has.orElse("none"));
    }
  }

  private static int positive(int count, String what) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of " + what + " must be positive");
    }
    return count;
  }
}
