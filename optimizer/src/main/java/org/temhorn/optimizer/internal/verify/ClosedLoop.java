package org.temhorn.optimizer.internal.verify;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Stopped;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.evaluate.Surveyor;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.rank.Notes;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.BuiltObjective;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Sensitivities;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.Sampling;

/** A whole design in which every figure of every ranked horn is the full-wave model's. */
public final class ClosedLoop {

  /** In steps of the first cost: 0.4% of a length, or 0.16 dB. */
  private static final double CLEAR_LEAD = 0.08;

  /** A stop may wait this long, in estimated seconds, for the curves of the best horn so far. */
  private static final double SECONDS_AFTER_A_STOP = 2;

  private final Search search;
  private final Scorer scorer;
  private final Run run;
  private final int maxUnknowns;
  private final SolverPool pool;
  private final FullWaveEvaluator evaluator;
  private final SolvedHorns solved;

  public ClosedLoop(Search search, Run run, int maxUnknowns) {
    this.search = search;
    this.run = run;
    this.maxUnknowns = maxUnknowns;
    scorer = search.scorer();
    pool = new SolverPool(run, scorer.spec(), maxUnknowns);
    evaluator = new FullWaveEvaluator(search, pool, run.checkpoint());
    solved = new SolvedHorns(search);
  }

  /**
   * Runs every stage, or as many as a stop allows. If no horn at all could be solved full-wave, the
   * result is the quick model's, and says so.
   */
  public AssemblyResult design() {
    Generation last = new CorrectedSearch(search, run, evaluator, solved).run();
    if (solved.all().isEmpty()) {
      return QuickResult.unverifiable(search, last, run);
    }
    Goal goal = Goal.leading(scorer, solved.all().get(0).readings());
    EvaluatedHorn typical = solved.byPromise(goal).get(0);
    Budget budget = Budget.of(scorer, evaluator.seconds(typical.genes(), Scrutiny.SINGLE_SOLUTION));
    Polisher polisher = new Polisher(evaluator, search);
    Confirmation confirmation = new Confirmation(evaluator, solved, polisher, budget);
    List<AssemblyCandidate> candidates;
    List<Sensitivity> sensitivities = List.of();
    Optional<BuiltObjective> built = Optional.empty();
    boolean complete = true;
    try {
      pool.progress().start(budget.seconds() + confirmation.seconds(typical));
      verify(goal, budget, polisher, confirmation);
      candidates = listed(confirmation.confirmed());
      sensitivities = candidates.isEmpty() ? List.of() : sensitivities(candidates.get(0));
      built = candidates.stream().findFirst().flatMap(this::builtObjective);
      pool.progress().finish();
    } catch (Stopped stopped) {
      candidates =
          listed(confirmation.confirmed().isEmpty() ? bestSoFar() : confirmation.confirmed());
      complete = false;
    }
    if (candidates.isEmpty()) {
      return QuickResult.unverifiable(search, last, run);
    }
    return new AssemblyResult(
        scorer.spec(),
        run.seed(),
        candidates,
        front(confirmation, last),
        sensitivities,
        Stream.concat(
                Notes.of(scorer, candidates).stream(), built.map(BuiltObjective::note).stream())
            .toList(),
        new Effort(last.evaluated(), evaluator.solved(), last.discarded() + evaluator.failed()),
        complete);
  }

  private void verify(Goal goal, Budget budget, Polisher polisher, Confirmation confirmation) {
    EvaluatedHorn winner =
        new MultiStart(search.genome(), evaluator, solved, polisher, budget).winner(goal);
    Goal nearWinner = Goal.leading(scorer, winner.readings());
    if (confirmation.confirmWinner(winner, nearWinner)) {
      new FrontTracer(scorer, evaluator, solved, polisher)
          .trace(winner, nearWinner, 0.85 * budget.secondsForTheFront());
      FrontFiller.fill(
          search,
          evaluator,
          solved,
          confirmation.places(winner),
          0.15 * budget.secondsForTheFront());
    }
    confirmation.confirmList(winner, nearWinner, CLEAR_LEAD * scorer.step(0, winner.readings()));
  }

  /**
   * The quick model knows too little of a horn as built for its horns to stand beside solved ones.
   */
  private List<AssemblyCandidate> front(Confirmation confirmation, Generation last) {
    List<EvaluatedHorn> surveyed =
        solved.all().stream().filter(horn -> horn.scrutiny() != Scrutiny.SINGLE_SOLUTION).toList();
    List<Assessed> front =
        new Ranking(confirmation.withUntried(surveyed, Double.POSITIVE_INFINITY)).front();
    return scorer.spec().isIdeal()
        ? MixedFront.of(front, search, last)
        : front.stream().map(Assessed::candidate).toList();
  }

  /** The best horn solved so far, solved again for its curves if that is quick. */
  private List<Assessed> bestSoFar() {
    SolverPool unstoppable =
        new SolverPool(Run.unattended(run.seed(), run.threads()), scorer.spec(), maxUnknowns);
    Surveyor surveyor = new Surveyor(scorer, search.samplings(), unstoppable);
    return solved.all().stream()
        .map(solved::assess)
        .filter(Assessed::isBuildable)
        .min(Ranking.ORDER)
        .map(Assessed::design)
        .filter(
            best ->
                surveyor.seconds(best.geometry(), Scrutiny.WITH_VARIANTS) <= SECONDS_AFTER_A_STOP)
        .map(
            best -> {
              Survey survey = surveyor.survey(best.geometry(), Scrutiny.WITH_VARIANTS);
              return search
                  .assessor()
                  .assess(best, survey.findings(), Optional.of(survey.response()));
            })
        .stream()
        .toList();
  }

  private static List<AssemblyCandidate> listed(List<Assessed> confirmed) {
    return new Ranking(confirmed)
        .shortlist(Ranking.LIST_SIZE).stream().map(Assessed::candidate).toList();
  }

  private Optional<BuiltObjective> builtObjective(AssemblyCandidate best) {
    Geometry horn = Geometry.of(best.assembly());
    return BuiltObjective.of(
        scorer,
        horn,
        best.response().orElseThrow(),
        search.samplings().of(horn).steering(),
        (copies, sampling) -> pool.solveWithSlopes(best.assembly(), copies, sampling));
  }

  private List<Sensitivity> sensitivities(AssemblyCandidate best) {
    Assembly assembly = best.assembly();
    Sampling sampling = search.samplings().of(Geometry.of(assembly)).readings();
    return Sensitivities.of(
        assembly, scorer, copies -> pool.solveWithSlopes(assembly, copies, sampling));
  }
}
