package org.temhorn.optimizer.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Evolution;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Individual;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.aperture.ApertureModel;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

/** The genetic search for one spec on one of the quick models. */
public final class Search {
  private static final String STAGE = "Searching";

  /** One in so many generations, at the end, confirms its passes on the fine grid. */
  private static final int CONFIRMING = 30;

  private final Spec spec;
  private final Run run;
  private final HornModel model;
  private final Genome genome;
  private final Scorer scorer;
  private final Samplings samplings;
  private final Sampling cheap;

  /** On the model that the spec names. */
  public Search(Spec spec, Run run) {
    this(
        spec,
        run,
        spec.search().model() == ModelKind.APERTURE
            ? new ApertureWithBackLobe(new ApertureModel(), new FastModel())
            : new FastModel());
  }

  public Search(Spec spec, Run run, HornModel model) {
    this.spec = spec;
    this.run = run;
    this.model = model;
    genome = new Genome(spec);
    scorer = new Scorer(spec);
    samplings = new Samplings(scorer);
    cheap = samplings.search();
  }

  public HornModel model() {
    return model;
  }

  public Genome genome() {
    return genome;
  }

  public Scorer scorer() {
    return scorer;
  }

  public Samplings samplings() {
    return samplings;
  }

  /** The scorer's readings, as the search sees them: on the cheap grid. */
  public double[] measure(Horn horn) {
    return scorer.measure(horn, model.solve(horn, cheap));
  }

  /** The steps of a search with the spec's population and any way of scoring a horn. */
  public Evolution evolution(BiFunction<double[], Horn, Score> judge) {
    return new Evolution(
        new HornProblem(genome, judge), spec.search().population(), run.seed(), run.threads());
  }

  /**
   * Runs the spec's generations, or fewer if the run is stopped. A search learns to hide a figure's
   * worst value between cheap samples, so the last generations must pass on the fine grid too.
   */
  public Generation explore() {
    int total = spec.search().generations();
    IntConsumer reached = number -> run.listener().advanced(STAGE, number, total);
    Evolution rough = evolution((genes, horn) -> scorer.score(horn, measure(horn)));
    Generation found =
        new Leg("search/rough", rough, Math.max(1, total - 1 - total / CONFIRMING))
            .run(run, () -> rough.first(List.of()), reached);
    if (run.isStopped()) {
      return found;
    }
    Evolution strict = evolution((genes, horn) -> confirmed(horn));
    return new Leg("search/strict", strict, total).run(run, () -> strict.rescored(found), reached);
  }

  /** Every figure of one horn, on the fine grid. */
  public Assessed assess(HornDesign design) {
    Horn horn = design.horn();
    return scorer.assess(design, model.solve(horn, samplings.fine(horn)));
  }

  /** The same for the horns of a generation that could be offered, without their responses. */
  public List<Assessed> assess(Generation generation) {
    List<Individual> horns = worthAssessing(generation);
    List<Optional<Assessed>> assessed =
        Parallel.map(run.threads(), horns.size(), i -> unlessFailed(horns.get(i)));
    return assessed.stream().flatMap(Optional::stream).toList();
  }

  /** The archive, and an even sample of the population to fill the list from. */
  private static List<Individual> worthAssessing(Generation generation) {
    List<Individual> population = generation.population();
    int stride = 1 + population.size() / 250;
    List<Individual> sample =
        IntStream.range(0, population.size())
            .filter(i -> i % stride == 0)
            .mapToObj(population::get)
            .toList();
    return new Generation(generation.number(), sample, generation.archive(), 0, 0).everyone();
  }

  private Optional<Assessed> unlessFailed(Individual individual) {
    try {
      return Optional.of(assess(genome.decode(individual.genes())).withoutResponse())
          .filter(assessed -> !assessed.score().isFailed());
    } catch (RuntimeException numericalFailure) {
      return Optional.empty();
    }
  }

  private Score confirmed(Horn horn) {
    Score rough = scorer.score(horn, measure(horn));
    return rough.isFeasible()
        ? scorer.score(
            horn, scorer.measure(horn, model.solve(horn, samplings.fineForReadings(horn))))
        : rough;
  }
}
