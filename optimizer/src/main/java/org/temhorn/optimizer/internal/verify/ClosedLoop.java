package org.temhorn.optimizer.internal.verify;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.bench.Stopped;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.rank.Notes;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.optimizer.result.Sensitivity;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.internal.moments.MomentSolver;

/** A whole design in which the full-wave model has the last word on every ranked horn. */
public final class ClosedLoop {
  /** In steps of the first cost: 0.4% of a length, or 0.16 dB. */
  private static final double CLEAR_LEAD = 0.08;

  private final Search search;
  private final Scorer scorer;
  private final Run run;
  private final Lab lab;
  private final Ledger ledger;
  private final Polisher polisher;
  private final Confirmation confirmation;
  private final Budget budget;

  public ClosedLoop(Search search, Run run, int maxUnknowns) {
    this.search = search;
    this.run = run;
    scorer = search.scorer();
    lab = new Lab(search, run, maxUnknowns);
    ledger = new Ledger(lab);
    polisher = new Polisher(lab, search, run.threads());
    confirmation = new Confirmation(run, lab, polisher);
    budget = Budget.of(scorer.spec().search());
  }

  /**
   * Runs every stage, or as many as a stop allows.
   *
   * @param unverified gives the result of a run that ends before any horn is solved
   */
  public DesignResult design(Function<Generation, DesignResult> unverified) {
    MomentSolver.prepare();
    Generation last = new CorrectedSearch(search, run, lab, ledger, budget).run();
    if (ledger.all().isEmpty()) {
      return unverified.apply(last);
    }
    try {
      verify();
      List<Candidate> candidates = listed(confirmation.confirmed());
      return result(last, candidates, sensitivities(candidates), true);
    } catch (Stopped stopped) {
      List<Candidate> candidates = bestSoFar();
      return candidates.isEmpty()
          ? unverified.apply(last)
          : result(last, candidates, List.of(), false);
    }
  }

  private void verify() {
    Goal goal = Goal.leading(scorer, ledger.all().get(0).readings());
    Specimen winner = new Race(search.genome(), run, lab, ledger, polisher, budget).winner(goal);
    Goal nearWinner = Goal.leading(scorer, winner.readings());
    if (confirmation.confirmWinner(winner, nearWinner)) {
      new FrontTracer(scorer, run, ledger, polisher)
          .trace(winner, nearWinner, budget.secondsForTheFront());
      FrontFiller.fill(search, run, lab, ledger, budget.secondsForTheFront() / 4);
    }
    confirmation.confirmList(
        ledger.all(), nearWinner, CLEAR_LEAD * scorer.step(0, winner.readings()));
  }

  /**
   * What is confirmed already, or else the best horn solved so far, solved again for its curves.
   */
  private List<Candidate> bestSoFar() {
    if (!confirmation.confirmed().isEmpty()) {
      return listed(confirmation.confirmed());
    }
    return ledger.all().stream()
        .filter(specimen -> Buildability.isBuildable(lab.horn(specimen.genes())))
        .min(Comparator.comparing(lab::assess, Ranking.ORDER))
        .flatMap(lab::afterStop)
        .map(best -> List.of(lab.assess(best).candidate()))
        .orElse(List.of());
  }

  private static List<Candidate> listed(List<Assessed> confirmed) {
    return new Ranking(confirmed)
        .shortlist(Ranking.LIST_SIZE).stream().map(Assessed::candidate).toList();
  }

  private List<Sensitivity> sensitivities(List<Candidate> candidates) {
    return candidates.isEmpty() ? List.of() : lab.sensitivities(candidates.get(0).horn());
  }

  private DesignResult result(
      Generation last,
      List<Candidate> candidates,
      List<Sensitivity> sensitivities,
      boolean complete) {
    return new DesignResult(
        scorer.spec(),
        run.seed(),
        candidates,
        MixedFront.of(
            confirmation.withUntried(ledger.all(), Double.POSITIVE_INFINITY), search.assess(last)),
        sensitivities,
        Notes.of(scorer, candidates),
        new Effort(last.evaluated(), lab.solved(), last.discarded() + lab.failed()),
        complete);
  }
}
