package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.evaluate.Solver;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.evaluate.Surveyor;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.polish.Convergence;
import org.temhorn.optimizer.internal.polish.Iterate;
import org.temhorn.optimizer.internal.polish.Pricing;
import org.temhorn.optimizer.internal.rank.Notes;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.BuiltObjective;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Sensitivities;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.SearchReport;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.taper.TaperFamily;

/** Turns the confirmed horns into a result: the list, the front, and what the search learned. */
final class Offer {
  private final Search search;
  private final Scorer scorer;
  private final Run run;
  private final FullWaveEvaluator evaluator;
  private final List<Iterate> found;
  private final List<String> notes = new ArrayList<>();
  private SearchReport report = SearchReport.NONE;
  private Effort genetic = new Effort(0, 0, 0);

  /**
   * @param found the confirmed horns, which may grow
   */
  Offer(Search search, Run run, FullWaveEvaluator evaluator, List<Iterate> found) {
    this.search = search;
    this.run = run;
    this.evaluator = evaluator;
    this.found = found;
    scorer = search.scorer();
  }

  void searched(Generation last) {
    genetic = new Effort(last.evaluated(), 0, last.discarded());
  }

  void note(String note) {
    notes.add(note);
  }

  /**
   * @throws TooLargeException if the horn cannot be solved
   */
  void startedFrom(Assembly horn) {
    Survey survey = evaluator.surveyor(evaluator.pool().solver()).survey(horn, Accuracy.CONFIRMED);
    report = report.withStart(search.assessor().assess(horn, survey.findings(), survey.response()));
  }

  AssemblyResult complete(Convergence.Polished winner, Pricing pricing) {
    List<Assessed> horns = assessed();
    Ranking ranking = new Ranking(horns);
    List<Iterate> listed =
        ranking.shortlist(Ranking.LIST_SIZE).stream()
            .map(each -> found.get(horns.indexOf(each)))
            .toList();
    List<AssemblyCandidate> candidates =
        evaluator.pool().map(listed.size(), i -> withLobesBetweenCuts(listed.get(i).horn()));
    if (candidates.isEmpty()) {
      return result(candidates, ranking, List.of(), true);
    }
    AssemblyCandidate best = candidates.get(0);
    report =
        report
            .withConverged(winner.ending() == Convergence.Ending.OPTIMAL)
            .withByTaper(bestOfEachFamily(horns));
    if (!best.meetsSpec()) {
      report = report.withConflicts(pricing.conflicts(listed.get(0)));
    } else if (winner.last().horn().isConfirmed()) {
      report = report.withPrices(pricing.prices(winner.last()));
    }
    if (winner.ending() == Convergence.Ending.CAPPED) {
      notes.add(
          0,
          "The polish stopped at its cap on work before it converged. A larger search.population or search.generations raises the cap, and --start goes on from this result.");
    } else if (winner.ending() == Convergence.Ending.STUCK && best.meetsSpec()) {
      notes.add(
          0,
          "The polish could not confirm that its horn is optimal: its last steps did not gain what the slopes promised.");
    }
    Geometry geometry = Geometry.of(best.assembly());
    Samplings.Grids grids = search.samplings().of(geometry);
    Solver solver = evaluator.pool().solver();
    BuiltObjective.of(
            scorer,
            geometry,
            listed.get(0).horn().response().orElseThrow(),
            grids.built().withObliquePlanes(0),
            solver)
        .ifPresent(built -> notes.add(built.note()));
    List<Sensitivity> sensitivities =
        Sensitivities.of(
            best.assembly(),
            scorer,
            copies -> solver.solveWithSlopes(best.assembly(), copies, grids.readings()));
    evaluator.pool().progress().finish();
    return result(candidates, ranking, sensitivities, true);
  }

  /** Of a run that was stopped; empty if it has solved no horn. */
  Optional<AssemblyResult> bestSoFar() {
    List<Assessed> horns = found.isEmpty() ? evaluator.bestSoFar().stream().toList() : assessed();
    Ranking ranking = new Ranking(horns);
    List<AssemblyCandidate> candidates =
        ranking.shortlist(Ranking.LIST_SIZE).stream().map(Assessed::candidate).toList();
    List<AssemblyCandidate> some =
        candidates.isEmpty() ? report.start().stream().toList() : candidates;
    return some.isEmpty() ? Optional.empty() : Optional.of(result(some, ranking, List.of(), false));
  }

  private List<Assessed> assessed() {
    return found.stream().map(each -> evaluator.assess(each.horn())).toList();
  }

  private AssemblyResult result(
      List<AssemblyCandidate> candidates,
      Ranking ranking,
      List<Sensitivity> sensitivities,
      boolean isComplete) {
    return new AssemblyResult(
        scorer.spec(),
        run.seed(),
        candidates,
        ranking.front().stream().map(Assessed::candidate).toList(),
        sensitivities,
        Stream.concat(Notes.of(scorer, candidates, report.conflicts()).stream(), notes.stream())
            .toList(),
        new Effort(
            genetic.searched(), evaluator.solved(), genetic.discarded() + evaluator.failed()),
        isComplete,
        report);
  }

  private AssemblyCandidate withLobesBetweenCuts(SolvedHorn horn) {
    Surveyor surveyor = evaluator.surveyor(evaluator.pool().solver());
    Optional<AssemblyResponse> sphere =
        horn.response()
            .map(
                response ->
                    surveyor.withObliqueCuts(horn.design().geometry().assembly(), response));
    return search.assessor().assess(horn.design(), horn.findings(), sphere).candidate();
  }

  private static List<AssemblyCandidate> bestOfEachFamily(List<Assessed> horns) {
    Set<TaperFamily> seen = EnumSet.noneOf(TaperFamily.class);
    return horns.stream()
        .filter(Assessed::isBuildable)
        .sorted(Ranking.ORDER)
        .filter(horn -> horn.design().family().map(seen::add).orElse(false))
        .map(Assessed::candidate)
        .toList();
  }
}
