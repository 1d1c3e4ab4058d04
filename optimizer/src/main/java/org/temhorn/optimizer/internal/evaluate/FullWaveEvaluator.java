package org.temhorn.optimizer.internal.evaluate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;

/**
 * Turns points into solved horns, keeps each costly task's outcome in the checkpoint, and counts
 * the work.
 */
public final class FullWaveEvaluator {
  /** A round of polish starts where the last one ended, and needs that horn's solutions again. */
  private static final int SURVEYS_KEPT = 10;

  /** What a task gave, and what it took. */
  public record Outcome(NumberBuffer numbers, Work work) {}

  private final Search search;
  private final SolverPool pool;
  private final StepCache cache;
  private final Map<Long, Survey> recent = new LinkedHashMap<>();
  private final AtomicLong solved = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();
  private Optional<Assessed> best = Optional.empty();

  public FullWaveEvaluator(Search search, SolverPool pool, Checkpoint checkpoint) {
    this.search = search;
    this.pool = pool;
    cache = new StepCache(checkpoint);
  }

  public SolverPool pool() {
    return pool;
  }

  public Surveyor surveyor(Solver solver) {
    return new Surveyor(search.scorer(), search.samplings(), solver);
  }

  /** A remembered task. Empty if it fails numerically, or meets a horn that is too large. */
  public Optional<Outcome> task(
      String name, NumberBuffer inputs, Function<Solver, NumberBuffer> work) {
    boolean isKnown = cache.has(name, inputs);
    Optional<NumberBuffer> saved;
    try {
      saved =
          cache.of(
              name,
              inputs,
              () -> {
                Solver solver = pool.solver();
                double[] numbers = work.apply(solver).toArray();
                return new NumberBuffer()
                    .add((double) solver.work().solutions())
                    .add(solver.work().seconds())
                    .addAll(numbers);
              });
    } catch (TooLargeException tooLarge) {
      return Optional.empty();
    }
    if (saved.isEmpty()) {
      failed.incrementAndGet();
      return Optional.empty();
    }
    Work done = new Work((long) saved.get().next(), saved.get().next());
    solved.addAndGet(done.solutions());
    pool.progress().add(isKnown ? done.seconds() : 0);
    return Optional.of(new Outcome(new NumberBuffer(saved.get().nextArray()), done));
  }

  /**
   * For use within a {@link #task}. It is always solved anew, so that the work counted is the same
   * in a resumed run.
   */
  public SolvedHorn solve(DesignSpace space, double[] point, Accuracy accuracy, Solver solver) {
    Design design = space.design(point);
    Survey survey = surveyor(solver).survey(design.geometry().assembly(), accuracy);
    AssemblyResponse principal = principalCuts(survey.response());
    remember(
        SolvedHorn.key(space, point, accuracy).digest(),
        survey,
        search.assessor().assess(design, survey.findings(), Optional.of(principal)));
    return new SolvedHorn(
        space,
        point,
        accuracy,
        survey.findings(),
        Optional.of(principal).filter(response -> accuracy == Accuracy.CONFIRMED));
  }

  /**
   * A solved horn's solutions. If they have been dropped, they are solved again, and not counted.
   */
  public Survey surveyOf(SolvedHorn horn) {
    Optional<Survey> known;
    synchronized (this) {
      known = Optional.ofNullable(recent.get(horn.key().digest()));
    }
    return known.orElseGet(
        () -> surveyor(pool.solver()).survey(horn.design().geometry().assembly(), horn.accuracy()));
  }

  public Assessed assess(SolvedHorn horn) {
    return search.assessor().assess(horn.design(), horn.findings(), horn.response());
  }

  /** Of those solved in this process, for a run that is stopped. */
  public synchronized Optional<Assessed> bestSoFar() {
    return best;
  }

  public long solved() {
    return solved.get();
  }

  public long failed() {
    return failed.get();
  }

  private synchronized void remember(long key, Survey survey, Assessed horn) {
    recent.put(key, survey);
    if (recent.size() > SURVEYS_KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
    best =
        Stream.concat(best.stream(), Stream.of(horn))
            .filter(Assessed::isBuildable)
            .min(Ranking.ORDER);
  }

  /** The checkpoint keeps no others. */
  private static AssemblyResponse principalCuts(AssemblyResponse response) {
    return new AssemblyResponse(
        response.model(),
        response.reflection(),
        response.beams().stream()
            .map(beam -> new AssemblyBeam(beam.beam(), beam.efficiency(), beam.axialFields()))
            .toList());
  }
}
