package org.temhorn.optimizer.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Evolution;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Individual;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.quick.QuickModel;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Assessor;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.BuiltCopies;
import org.temhorn.optimizer.internal.score.Curves;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Measurement;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Sensitivities;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.shape.Plastic;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.response.Sampling;

/** The genetic search for one spec on one of the quick models. */
public final class Search {

  public static final String STAGE = "Searching";

  /** One in so many generations, at the end, confirms its passes on the fine grid. */
  private static final int CONFIRMING = 30;

  private final AssemblySpec spec;
  private final Run run;
  private final QuickModel model;
  private final Genome genome;
  private final Scorer scorer;
  private final Assessor assessor;
  private final Samplings samplings;
  private final Sampling cheap;

  /** On the model that the spec names. */
  public Search(AssemblySpec spec, Run run) {
    this(spec, run, QuickModel.named(spec.search().model()));
  }

  public Search(AssemblySpec spec, Run run, HornModel model) {
    this.spec = spec;
    this.run = run;
    this.model = new QuickModel(model, spec.fieldDistances());
    genome = new Genome(spec);
    scorer = new Scorer(spec);
    assessor = new Assessor(scorer);
    samplings = new Samplings(scorer);
    cheap = samplings.search();
  }

  public Genome genome() {
    return genome;
  }

  public Scorer scorer() {
    return scorer;
  }

  public Assessor assessor() {
    return assessor;
  }

  public Samplings samplings() {
    return samplings;
  }

  /** The scorer's readings, as the search sees them: on the cheap grid. */
  public double[] measure(Geometry geometry) {
    return scorer.measure(geometry, model.solve(geometry, cheap));
  }

  /** The steps of a search with the spec's population, on the quick model as it is. */
  public Evolution evolution() {
    return evolution((design, geometry) -> scorer.score(geometry, measure(geometry)));
  }

  /** The same with any way of scoring a horn. */
  public Evolution evolution(BiFunction<AssemblyDesign, Geometry, Score> judge) {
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
    Evolution rough = evolution();
    Generation found =
        new SearchPhase("search/rough", rough, Math.max(1, total - 1 - total / CONFIRMING))
            .run(run, () -> rough.first(List.of()), reached);
    if (run.isStopped()) {
      return found;
    }
    Evolution strict = evolution((design, geometry) -> confirmed(geometry));
    return new SearchPhase("search/strict", strict, total)
        .run(run, () -> strict.rescored(found), reached);
  }

  /**
   * The same for a search that the full-wave model takes over, which needs no fine grid. It goes on
   * from the generation of any released version's checkpoint.
   */
  public Generation exploreForStarts() {
    int total = spec.search().generations();
    Evolution rough = evolution();
    Supplier<Generation> start =
        () ->
            Stream.of("search/leg-1", "search/leg-0")
                .flatMap(name -> run.checkpoint().get(name).flatMap(rough::restore).stream())
                .findFirst()
                .orElseGet(() -> rough.first(List.of()));
    return new SearchPhase("search/leg-2", rough, total)
        .run(run, start, number -> run.listener().advanced(STAGE, number, total));
  }

  /** Every figure of one horn, on the fine grid, with the model's doubts about it. */
  public Assessed assess(Design design, Optional<Band> unverified) {
    Geometry geometry = design.geometry();
    AssemblyResponse response = model.solve(geometry, samplings.of(geometry).fine());
    return assessor
        .assess(design, findings(geometry, response), Optional.of(response))
        .doubted(model.doubts(geometry, spec.band()), unverified);
  }

  /**
   * Without their responses, and without any that fails numerically or leaves its print no room.
   */
  public List<Assessed> assess(List<Individual> horns) {
    List<Optional<Assessed>> assessed =
        Parallel.map(run.threads(), horns.size(), i -> unlessFailed(horns.get(i)));
    return assessed.stream().flatMap(Optional::stream).toList();
  }

  /** Of the best horn, by the quick model. */
  public List<Sensitivity> sensitivities(Assembly best) {
    Sampling sampling = samplings.of(Geometry.of(best)).fine();
    return Sensitivities.of(best, scorer, copies -> model.solveWithSlopes(best, copies, sampling));
  }

  private Optional<Assessed> unlessFailed(Individual individual) {
    try {
      AssemblyDesign design =
          genome
              .decode(individual.genes())
              .with(new Plastic(spec.fabrication().method(), Optional.empty()));
      Geometry geometry = design.geometry();
      AssemblyResponse response = model.solve(geometry, samplings.of(geometry).fine());
      return Optional.of(assessor.assess(design, findings(geometry, response), Optional.empty()))
          .filter(assessed -> !assessed.score().isFailed());
    } catch (NumericalFailureException | ImpossibleAssemblyException failure) {
      return Optional.empty();
    }
  }

  private Findings findings(Geometry geometry, AssemblyResponse response) {
    Measurement measured = new Measurement(scorer, geometry, response);
    Sampling sampling = samplings.of(geometry).built().withObliquePlanes(0);
    Curves judged = measured.judged(sampling, response);
    List<Bound> bounds = scorer.electricalBounds();
    BuildYield buildYield =
        new BuiltCopies(
                scorer, geometry, judged, judged.narrowed(response), sampling, bounds, model)
            .scatter(judged, bounds)
            .buildYield(response.model());
    return measured.findings(new double[scorer.readings().size()], buildYield, Optional.empty());
  }

  private Score confirmed(Geometry geometry) {
    Score rough = scorer.score(geometry, measure(geometry));
    if (!rough.isFeasible()) {
      return rough;
    }
    AssemblyResponse response = model.solve(geometry, samplings.of(geometry).readings());
    return scorer.score(
        geometry,
        scorer.readsYield()
            ? findings(geometry, response).readings()
            : scorer.measure(geometry, response));
  }
}
