package org.temhorn.optimizer.internal.evaluate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.physics.fullwave.TooLargeException;

/** Turns genes into solved horns, remembers every one, and counts the work. */
public final class FullWaveEvaluator {

  /** A polish starts where the last one ended, and needs that horn's solutions again. */
  private static final int SURVEYS_KEPT = 8;

  private final Genome genome;
  private final Surveyor surveyor;
  private final SolverPool pool;
  private final StepCache cache;
  private final Map<Long, Survey> recent = new LinkedHashMap<>();
  private final AtomicLong solved = new AtomicLong();
  private final AtomicLong failed = new AtomicLong();

  public FullWaveEvaluator(Search search, SolverPool pool, Checkpoint checkpoint) {
    this.pool = pool;
    genome = search.genome();
    surveyor = new Surveyor(search.scorer(), search.samplings(), pool);
    cache = new StepCache(checkpoint);
  }

  public SolverPool pool() {
    return pool;
  }

  public Geometry geometry(double[] genes) {
    return genome.decode(genes).geometry();
  }

  /** The estimated time of {@link #evaluate} on one core; infinite if the horn is too large. */
  public double seconds(double[] genes, Scrutiny scrutiny) {
    return surveyor.seconds(geometry(genes), scrutiny);
  }

  /** Empty if the horn fails numerically, or is too large. */
  public Optional<EvaluatedHorn> evaluate(double[] genes, Scrutiny scrutiny) {
    return step(
            "evaluate",
            key(genes, scrutiny),
            1,
            seconds(genes, scrutiny),
            () -> evaluated(genes, scrutiny).write(new NumberBuffer()))
        .map(EvaluatedHorn::read);
  }

  /** For use within a {@link #step}. */
  public EvaluatedHorn evaluated(double[] genes, Scrutiny scrutiny) {
    Survey survey = survey(genes, scrutiny);
    return new EvaluatedHorn(
        genes,
        scrutiny,
        survey.findings(),
        Optional.of(survey.response()).filter(response -> scrutiny.isConfirmed()));
  }

  /** For use within a {@link #step}. */
  public Survey survey(double[] genes, Scrutiny scrutiny) {
    long key = key(genes, scrutiny).digest();
    synchronized (recent) {
      Survey known = recent.get(key);
      if (known != null) {
        return known;
      }
    }
    Survey survey = surveyor.survey(geometry(genes), scrutiny);
    synchronized (recent) {
      recent.put(key, survey);
      if (recent.size() > SURVEYS_KEPT) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return survey;
  }

  /**
   * A remembered step. Empty if it fails numerically, or meets a horn that is too large.
   *
   * @param horns how many it solves
   * @param seconds its estimated time
   */
  public Optional<NumberBuffer> step(
      String name, NumberBuffer inputs, int horns, double seconds, Supplier<NumberBuffer> work) {
    if (cache.has(name, inputs)) {
      pool.progress().add(seconds);
    }
    try {
      Optional<NumberBuffer> outcome = cache.of(name, inputs, work);
      (outcome.isPresent() ? solved : failed).addAndGet(outcome.isPresent() ? horns : 1);
      return outcome;
    } catch (TooLargeException tooLarge) {
      return Optional.empty();
    }
  }

  public long solved() {
    return solved.get();
  }

  public long failed() {
    return failed.get();
  }

  private static NumberBuffer key(double[] genes, Scrutiny scrutiny) {
    return new NumberBuffer().addAll(genes).add(scrutiny);
  }
}
