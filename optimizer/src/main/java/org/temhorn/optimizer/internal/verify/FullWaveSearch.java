package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Stopped;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.polish.Convergence;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Iterate;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Pricing;
import org.temhorn.optimizer.internal.polish.ShapeFit;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Plastic;
import org.temhorn.optimizer.internal.space.RowSpace;
import org.temhorn.optimizer.internal.space.TaperSpace;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.physics.fullwave.TooLargeException;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.NumericalFailureException;
import org.temhorn.physics.taper.TaperFamily;

/** A whole design in which every figure of every horn on offer is the full-wave model's. */
public final class FullWaveSearch {

  /** In steps. A horn that beats the winner's first cost by more is polished in its place. */
  private static final double CLEAR_LEAD = 0.15;

  /**
   * So many of the genetic search's horns are solved, and the best of those challenges the winner.
   */
  private static final int CHALLENGERS = 3;

  /** In steps: more than a horn on the coarse mesh loses when it is confirmed. */
  private static final double CHALLENGERS_LEAD = 0.6;

  /** About how many confirmations a whole design is worth, for the progress bar. */
  private static final int USUAL_CONFIRMATIONS = 110;

  private final Search search;
  private final Scorer scorer;
  private final Run run;
  private final FullWaveEvaluator evaluator;
  private final Polisher polisher;
  private final Convergence convergence;
  private final Starts starts;
  private final Race race;
  private final Caps caps;
  private final Offer offer;

  /** Every confirmed horn that may be offered, in an order that no thread can change. */
  private final List<Iterate> found = new ArrayList<>();

  public FullWaveSearch(Search search, Run run, int maxUnknowns) {
    this.search = search;
    this.run = run;
    scorer = search.scorer();
    evaluator =
        new FullWaveEvaluator(
            search, new SolverPool(run, scorer.spec(), maxUnknowns), run.checkpoint());
    polisher = new Polisher(search, evaluator);
    convergence = new Convergence(scorer, polisher, evaluator);
    starts = new Starts(search);
    race = new Race(scorer, evaluator, polisher);
    caps = Caps.of(scorer.spec().search());
    offer = new Offer(search, run, evaluator, found);
  }

  /**
   * Runs every stage, or as many as a stop allows. If no horn at all could be solved full-wave, the
   * result is the quick model's, and says so.
   */
  public AssemblyResult design() {
    Generation last = search.exploreForStarts();
    offer.searched(last);
    return unlessStopped(
            () -> {
              List<Starts.Start> plain = starts.plain(run.threads());
              List<Starts.Start> bred = starts.bred(last);
              Stream.concat(plain.stream(), bred.stream())
                  .findFirst()
                  .ifPresent(
                      first ->
                          startProgress(
                              first.space().design(first.point()).plates(), USUAL_CONFIRMATIONS));
              Optional<Convergence.Polished> winner =
                  race(plain).flatMap(this::withPlastic).map(this::optimized);
              return challenged(winner, bred)
                  .map(best -> finish(comparedWithOtherTapers(best), caps.frontPoints()));
            })
        .orElseGet(() -> QuickResult.unverifiable(search, last, run));
  }

  /**
   * Improves the user's own horn, row by row.
   *
   * @throws TooLargeException if it cannot be solved
   */
  public AssemblyResult improve(Assembly horn) {
    RowSpace space = new RowSpace(scorer.spec(), horn);
    return from(horn, () -> polisher.start(space, space.start(), Accuracy.ESTIMATED))
        .orElseThrow(() -> new NumericalFailureException("the starting horn could not be solved"));
  }

  /**
   * Goes on from an earlier winner. If the spec no longer allows its construction, the design
   * starts afresh.
   */
  public AssemblyResult continueFrom(Assembly horn, TaperFamily family) {
    return starts
        .nearest(horn.bare(), family)
        .flatMap(thin -> from(horn, () -> race(withPlastic(thin.space(), thin.point()))))
        .orElseGet(
            () -> {
              offer.note(
                  "The spec allows no horn like the one to start from, so the design started afresh.");
              return design();
            });
  }

  /** It is one of many tries, so it traces just enough of the front for its list. */
  private Optional<AssemblyResult> from(Assembly horn, Supplier<Optional<Iterate>> start) {
    startProgress(horn, USUAL_CONFIRMATIONS / 3);
    offer.startedFrom(horn);
    return unlessStopped(
        () -> start.get().map(leader -> finish(optimized(leader), Ranking.LIST_SIZE)));
  }

  private Optional<AssemblyResult> unlessStopped(Supplier<Optional<AssemblyResult>> stages) {
    try {
      return stages.get().filter(result -> !result.candidates().isEmpty());
    } catch (Stopped stopped) {
      return offer.bestSoFar();
    }
  }

  private void startProgress(Assembly typical, int confirmations) {
    double seconds = confirmations * evaluator.surveyor(evaluator.pool().solver()).seconds(typical);
    evaluator
        .pool()
        .progress()
        .start(Math.min(seconds, caps.race() + caps.winner() + caps.tapers() + caps.front()));
  }

  private Optional<Iterate> race(List<Starts.Start> field) {
    return race.leader(field, caps.race());
  }

  /**
   * The genetic search's best horn gets one round. If that puts it ahead of the polished winner, or
   * the winner misses the spec, it has found a better region, and is polished too.
   */
  private Optional<Convergence.Polished> challenged(
      Optional<Convergence.Polished> winner, List<Starts.Start> bred) {
    Optional<SolvedHorn> passing = winner.map(each -> each.last().horn()).filter(polisher::passes);
    Predicate<Iterate> isAhead =
        challenger ->
            passing
                .map(
                    horn ->
                        race.lead(challenger.horn().findings(), horn.findings()) > CHALLENGERS_LEAD)
                .orElse(true);
    Optional<Convergence.Polished> challenger =
        race.bestAfterOneRound(bred.subList(0, Math.min(bred.size(), CHALLENGERS)))
            .filter(isAhead)
            .flatMap(this::withPlastic)
            .filter(isAhead)
            .map(this::optimized);
    return Stream.concat(winner.stream(), challenger.stream())
        .min(Comparator.comparing(each -> evaluator.assess(each.last().horn()), Ranking.ORDER));
  }

  /**
   * Thin plates are the quickest to race. Their leader then races with each kind of plastic that
   * the spec allows.
   */
  private Optional<Iterate> withPlastic(Iterate thin) {
    return scorer.spec().fabrication().isBare()
        ? Optional.of(thin)
        : race(withPlastic((TaperSpace) thin.horn().space(), thin.horn().point()));
  }

  private List<Starts.Start> withPlastic(TaperSpace thin, double[] point) {
    List<Starts.Start> field = new ArrayList<>();
    for (Plastic plastic : Plastic.allowedBy(scorer.spec())) {
      TaperSpace space = thin.withPlastic(plastic);
      double[] start = space.start();
      System.arraycopy(point, 0, start, 0, point.length);
      field.add(new Starts.Start(space, ShapeFit.withinTheRules(scorer, space, start)));
    }
    return field;
  }

  private Convergence.Polished optimized(Iterate leader) {
    // Without a connector there are no cables to follow, so a step costs little.
    Goal goal = scorer.spec().launch().isEmpty() && !scorer.isSize(0) ? Goal.FINE : Goal.FIRST;
    Convergence.Polished polished = convergence.optimize(leader, goal, caps.winner());
    keep(polished.last());
    return polished;
  }

  private Convergence.Polished comparedWithOtherTapers(Convergence.Polished winner) {
    new TaperComparison(scorer, evaluator, starts, race, convergence)
        .besides(winner.last().horn(), caps.tapers())
        .forEach(this::keep);
    return unlessOvertaken(winner);
  }

  private AssemblyResult finish(Convergence.Polished first, int points) {
    Convergence.Polished winner = first;
    if (polisher.passes(winner.last().horn())) {
      if (!new FrontTracer(scorer, evaluator, polisher, found, caps.front())
          .trace(winner.last(), points)) {
        offer.note(
            "The front stopped at its cap on work, and may not reach its far end. A larger search.population or search.generations raises the cap.");
      }
      winner = unlessOvertaken(winner);
    }
    return offer.complete(winner, new Pricing(scorer, polisher, evaluator));
  }

  private Convergence.Polished unlessOvertaken(Convergence.Polished winner) {
    Assessed own = evaluator.assess(winner.last().horn());
    Optional<Iterate> best =
        found.stream()
            .min(Comparator.comparing(each -> evaluator.assess(each.horn()), Ranking.ORDER));
    double lead = CLEAR_LEAD * scorer.step(0, winner.last().horn().findings().readings());
    return best.filter(each -> polisher.passes(each.horn()))
        .filter(
            each ->
                !own.candidate().meetsSpec()
                    || evaluator.assess(each.horn()).score().cost(0) < own.score().cost(0) - lead)
        .map(this::optimized)
        .orElse(winner);
  }

  private void keep(Iterate iterate) {
    if (iterate.horn().isConfirmed()) {
      found.add(iterate);
    }
  }
}
