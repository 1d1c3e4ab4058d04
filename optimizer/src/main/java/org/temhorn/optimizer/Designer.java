package org.temhorn.optimizer;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.temhorn.optimizer.internal.Fingerprint;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.rank.Notes;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Sensitivities;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.verify.ClosedLoop;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.run.CheckpointMismatchException;
import org.temhorn.optimizer.run.ProgressListener;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Sampling;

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

  /** The largest mesh, unless another limit is set. A design solves ten or more of that size. */
  public static final int DEFAULT_MAX_UNKNOWNS = 3000;

  private final Spec spec;
  private long seed = DEFAULT_SEED;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean verify = true;
  private int maxUnknowns = DEFAULT_MAX_UNKNOWNS;
  private ProgressListener listener = (stage, done, total) -> {};
  private BooleanSupplier stop = () -> false;
  private @Nullable Checkpoint checkpoint;

  private Designer(Spec spec) {
    this.spec = spec;
  }

  public static Designer of(Spec spec) {
    return new Designer(spec);
  }

  public static Designer of(AssemblySpec spec) {
    return new Designer(spec.spec());
  }

  /** Designs the horn as it gets built. */
  public AssemblyResult designAssembly() {
    throw new UnsupportedOperationException("horns as built are not designed yet");
  }

  /** Holds one horn against the spec, full-wave. */
  public AssemblyCandidate check(Assembly assembly) {
    throw new UnsupportedOperationException("horns as built are not checked yet");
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

  /** A horn that needs more unknowns is verified only over the part of the band that fits. */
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
   * Runs the design.
   *
   * @throws CheckpointMismatchException if the checkpoint is of another spec or other settings
   */
  public DesignResult design() {
    Run run =
        new Run(seed, threads, checkpoint != null ? checkpoint : new Checkpoint(), listener, stop);
    new Fingerprint(spec, seed, verify, maxUnknowns).claim(run.checkpoint());
    Search search = new Search(spec, run);
    return verify
        ? new ClosedLoop(search, run, maxUnknowns).design(found -> unverified(search, found, run))
        : unverified(search, search.explore(), run);
  }

  /** The result by the search's own model. */
  private DesignResult unverified(Search search, Generation found, Run run) {
    boolean complete = !run.isStopped();
    Ranking ranking = new Ranking(search.assess(found));
    List<Candidate> candidates =
        ranking.shortlist(Ranking.LIST_SIZE).stream()
            .map(horn -> search.assess(horn.candidate().design()).candidate())
            .toList();
    List<Sensitivity> sensitivities = List.of();
    if (!candidates.isEmpty()) {
      Horn best = candidates.get(0).horn();
      Sampling sampling = search.samplings().fineForReadings(best);
      sensitivities = Sensitivities.of(best, search.scorer(), search.model(), sampling, threads);
    }
    return new DesignResult(
        spec,
        seed,
        candidates,
        ranking.front().stream().map(Assessed::candidate).toList(),
        sensitivities,
        Notes.of(search.scorer(), candidates),
        new Effort(found.evaluated(), 0, found.discarded()),
        complete);
  }

  private static int positive(int count, String what) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of " + what + " must be positive");
    }
    return count;
  }
}
