package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Trajectory;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;

/**
 * Gives the horns on offer their final figures, and moves back in any that a finer mesh shows out.
 */
final class Confirmation {

  private static final int REPAIRS_OF_THE_WINNER = 4;

  /** Beyond this violation a miss is no error of the mesh, and the polish has already failed. */
  private static final double REPAIRABLE = 1;

  /** A near miss costs the yield up to 1.6 more, and a winner is worth every attempt. */
  private static final double REPAIRABLE_WINNER = 3;

  private static final double MOST_ADDED_SLACK = 0.4;

  /** In steps: how far inside the limits the first repair aims. */
  private static final double REPAIR_SLACK = 0.05;

  private static final double REPAIR_DAMPING = 30;

  /** A horn that fails leaves its place to the next, so many times. */
  private static final int PASSES = 3;

  /** In estimated seconds. Very large horns get a shorter list, of three at least. */
  private static final double MOST_FOR_THE_LIST = 80;

  /** For a full list: in place of horns that fail, or that others beat. */
  private static final int SPARE_CONFIRMATIONS = 4;

  private static final int LEAST_RUNNERS_UP = 2;

  private final FullWaveEvaluator evaluator;
  private final SolvedHorns solved;
  private final Polisher polisher;
  private final Budget budget;
  private final List<Assessed> confirmed = new ArrayList<>();
  private final Set<AssemblyDesign> tried = new HashSet<>();

  Confirmation(FullWaveEvaluator evaluator, SolvedHorns solved, Polisher polisher, Budget budget) {
    this.evaluator = evaluator;
    this.solved = solved;
    this.polisher = polisher;
    this.budget = budget;
  }

  /** The estimated time of confirming a list of horns like this one. */
  double seconds(EvaluatedHorn typical) {
    return 2 * evaluator.seconds(typical.genes(), Scrutiny.CONFIRMED_FINELY)
        + runnersUp(typical) * evaluator.seconds(typical.genes(), Scrutiny.CONFIRMED);
  }

  /** How long a list of horns like this one is worth its time. */
  int places(EvaluatedHorn typical) {
    return 1 + runnersUp(typical);
  }

  /** Each with its response. */
  List<Assessed> confirmed() {
    return List.copyOf(confirmed);
  }

  /** Returns whether the horn, or a small change of it, meets the spec. */
  boolean confirmWinner(EvaluatedHorn winner, Goal goal) {
    tried.add(solved.assess(winner).design());
    // Where the finest mesh worth its time is the usual one, the horn need not be solved again.
    boolean hasFinerMesh =
        evaluator.seconds(winner.genes(), Scrutiny.CONFIRMED_FINELY)
            > evaluator.seconds(winner.genes(), Scrutiny.CONFIRMED);
    Scrutiny scrutiny = hasFinerMesh ? Scrutiny.CONFIRMED_FINELY : Scrutiny.CONFIRMED;
    Optional<EvaluatedHorn> first =
        winner.scrutiny().compareTo(scrutiny) >= 0
            ? Optional.of(winner)
            : evaluator.evaluate(winner.genes(), scrutiny);
    if (first.isEmpty()) {
      return false;
    }
    EvaluatedHorn horn = first.get();
    Assessed version = solved.assess(horn);
    keep(version);
    solved.add(horn);
    Polisher.Extent extent = new Polisher.Extent(1, 1, scrutiny);
    double slack = REPAIR_SLACK;
    double affordable = 0.7 * budget.seconds() / budget.effort() / polisher.seconds(horn, extent);
    for (int attempt = 1; attempt <= Math.min(REPAIRS_OF_THE_WINNER, 1 + affordable); attempt++) {
      if (meetsSpec() || version.score().violation() > REPAIRABLE_WINNER) {
        break;
      }
      horn = repaired(horn, goal.repairing(slack), extent);
      version = solved.assess(horn);
      keep(version);
      solved.add(horn);
      // What one repair missed by, as with a long cable's resonance, the next may miss by too.
      slack += Math.max(REPAIR_SLACK, Math.min(version.score().violation(), MOST_ADDED_SLACK));
    }
    return meetsSpec();
  }

  /** Confirms whichever of the solved horns the list would hold. */
  void confirmList(EvaluatedHorn winner, Goal goal, double clearLead) {
    Map<AssemblyDesign, EvaluatedHorn> byDesign = new HashMap<>();
    solved.all().forEach(each -> byDesign.put(solved.assess(each).design(), each));
    solved.all().stream()
        .filter(horn -> horn.scrutiny().isConfirmed())
        .map(solved::assess)
        .filter(horn -> horn.candidate().meetsSpec() && !tried.contains(horn.design()))
        .forEach(this::keep);
    int size = places(winner);
    int left = size - (int) confirmed.stream().filter(horn -> horn.candidate().meetsSpec()).count();
    left = Math.max(left, 0) + (size == Ranking.LIST_SIZE ? SPARE_CONFIRMATIONS : 0);
    for (int pass = 0; pass < PASSES; pass++) {
      List<EvaluatedHorn> due =
          new Ranking(withUntried(solved.all(), clearLead))
              .shortlist(size).stream()
                  .map(Assessed::design)
                  .filter(design -> !tried.contains(design))
                  .limit(left)
                  .filter(tried::add)
                  .map(byDesign::get)
                  .toList();
      left -= due.size();
      evaluator
          .pool()
          .map(due.size(), i -> settle(due.get(i), goal))
          .forEach(each -> each.forEach(this::keep));
    }
  }

  /**
   * The confirmed horns, and the others that are worth listing beside them. One that just beats a
   * passing winner is an earlier step of that winner, short of its allowance for error.
   *
   * @param clearLead by which a horn must beat the winner's first cost to be believed
   */
  List<Assessed> withUntried(List<EvaluatedHorn> horns, double clearLead) {
    double best =
        confirmed.stream()
            .filter(horn -> horn.candidate().meetsSpec())
            .mapToDouble(horn -> horn.score().cost(0))
            .min()
            .orElse(Double.NaN);
    List<Assessed> pool = new ArrayList<>(confirmed);
    horns.stream()
        .map(solved::assess)
        .filter(horn -> !tried.contains(horn.design()))
        .filter(horn -> !(horn.score().cost(0) <= best && horn.score().cost(0) >= best - clearLead))
        .forEach(pool::add);
    return pool;
  }

  private void keep(Assessed version) {
    confirmed.add(version);
    tried.add(version.design());
  }

  private boolean meetsSpec() {
    return confirmed.stream().anyMatch(version -> version.candidate().meetsSpec());
  }

  private int runnersUp(EvaluatedHorn typical) {
    double affordable = MOST_FOR_THE_LIST / evaluator.seconds(typical.genes(), Scrutiny.CONFIRMED);
    return (int) Math.max(LEAST_RUNNERS_UP, Math.min(Ranking.LIST_SIZE - 1, affordable));
  }

  /** A horn that should have passed gets one repair, if that is cheap. */
  private List<Assessed> settle(EvaluatedHorn horn, Goal goal) {
    Optional<EvaluatedHorn> found =
        horn.scrutiny().isConfirmed()
            ? Optional.of(horn)
            : evaluator.evaluate(horn.genes(), Scrutiny.CONFIRMED);
    if (found.isEmpty()) {
      return List.of();
    }
    Assessed version = solved.assess(found.get());
    Polisher.Extent extent = new Polisher.Extent(1, 0, Scrutiny.CONFIRMED);
    boolean isWorthRepair =
        !version.candidate().meetsSpec()
            && version.score().violation() < REPAIRABLE
            && polisher.seconds(found.get(), extent) < 0.04 * budget.seconds() / budget.effort();
    return isWorthRepair
        ? List.of(
            version, solved.assess(repaired(found.get(), goal.repairing(2 * REPAIR_SLACK), extent)))
        : List.of(version);
  }

  private EvaluatedHorn repaired(EvaluatedHorn horn, Goal goal, Polisher.Extent extent) {
    return polisher.advance(new Trajectory(goal, horn, REPAIR_DAMPING, 0), extent).horn();
  }
}
