package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.polish.Trajectory;

/**
 * Polishes several unlike starts toward the first objective, drops the slower half after each
 * polish, and takes the last one as far as it goes.
 */
final class MultiStart {

  private static final Polisher.Extent USUAL = new Polisher.Extent(3, 4, Scrutiny.WITH_VARIANTS);
  private static final double UNLIKE = 0.15;

  /** The share of the budget that choosing among the starts may take. */
  private static final double CHOOSING = 0.5;

  /** A gain in one polish that is about 0.1% of a length, or 0.04 dB. */
  private static final double SETTLED = 0.02;

  /** A gain in one polish that is about 10% of a length, or 4 dB. */
  private static final double STILL_GAINING = 2;

  /** A violation this small is repaired when the horn is confirmed. */
  private static final double NEARLY_MET = 0.6;

  /** A trajectory, with the best horn along it. */
  private record Start(Trajectory trajectory, EvaluatedHorn best, double standing) {}

  private final Genome genome;
  private final FullWaveEvaluator evaluator;
  private final SolvedHorns solved;
  private final Polisher polisher;
  private final Budget budget;
  private double left;

  MultiStart(
      Genome genome,
      FullWaveEvaluator evaluator,
      SolvedHorns solved,
      Polisher polisher,
      Budget budget) {
    this.genome = genome;
    this.evaluator = evaluator;
    this.solved = solved;
    this.polisher = polisher;
    this.budget = budget;
    left = budget.secondsForPolish();
  }

  /** Some horn must have been solved. */
  EvaluatedHorn winner(Goal goal) {
    List<Start> starts = starts(goal);
    while (starts.size() > 1) {
      starts =
          advance(starts, USUAL).stream()
              .sorted(Comparator.comparingDouble(Start::standing))
              .limit((starts.size() + 1) / 2)
              .toList();
    }
    Start leader = finish(starts.get(0));
    // Longer cables make each round thrice as dear, and the budget may end far from the optimum.
    if (leader.trajectory().gain() > STILL_GAINING
        && (polisher.followsCables(starts.get(0).trajectory().horn())
            || polisher.followsCables(leader.best()))) {
      left = budget.secondsForPolish();
      leader = finish(leader);
    }
    if (solved.assess(leader.best()).score().violation() > NEARLY_MET) {
      left = Math.max(left, 0.25 * budget.secondsForPolish());
      leader = finish(start(leader.best(), goal.insisting()));
    }
    return leader.best();
  }

  /**
   * At least one round, whatever it costs. Where time allows, it goes by a finer mesh's figures, so
   * that it does not follow the coarse mesh's error.
   */
  private Start finish(Start from) {
    Start leader = from;
    boolean isFine = seconds(from, extent(USUAL.rounds(), Scrutiny.CONFIRMED)) <= left;
    Scrutiny scrutiny = isFine ? Scrutiny.CONFIRMED : Scrutiny.WITH_VARIANTS;
    if (isFine && !from.trajectory().horn().scrutiny().isConfirmed()) {
      leader = confirmed(from);
    }
    boolean isLast;
    do {
      int rounds = USUAL.rounds();
      while (rounds > 1 && seconds(leader, extent(rounds, scrutiny)) > left) {
        rounds--;
      }
      // The last polish ends with the winner's confirmation, which is due anyway.
      isLast =
          seconds(leader, extent(rounds, scrutiny)) + seconds(leader, extent(1, scrutiny)) > left;
      leader =
          advance(List.of(leader), extent(rounds, isLast ? Scrutiny.CONFIRMED_FINELY : scrutiny))
              .get(0);
    } while (!isLast && !isSettled(leader));
    return leader;
  }

  /** From its best horn, or from its first if it has not yet moved. */
  private Start confirmed(Start from) {
    double[] genes = genome.refined(from.best().genes());
    left -= evaluator.seconds(genes, Scrutiny.CONFIRMED);
    Optional<EvaluatedHorn> horn = evaluator.evaluate(genes, Scrutiny.CONFIRMED);
    horn.ifPresent(solved::add);
    return horn.map(found -> start(found, from.trajectory().goal())).orElse(from);
  }

  private static Polisher.Extent extent(int rounds, Scrutiny scrutiny) {
    return new Polisher.Extent(rounds, USUAL.trials(), scrutiny);
  }

  /** A horn that was solved only once has not shown what its cable and its yield cost. */
  private Start start(EvaluatedHorn horn, Goal goal) {
    boolean isProven = horn.scrutiny() != Scrutiny.SINGLE_SOLUTION;
    return new Start(
        Trajectory.from(horn, goal),
        horn,
        isProven ? solved.standing(goal, horn) : Double.POSITIVE_INFINITY);
  }

  /** As many as can be afforded. Halving them costs about one and a half polishes for each. */
  private List<Start> starts(Goal goal) {
    List<Start> starts = new ArrayList<>();
    double seconds = 0;
    for (EvaluatedHorn horn :
        solved.unlike(solved.byPromise(goal), EvaluatedHorn::genes, UNLIKE, budget.starts())) {
      seconds += (starts.size() < 2 ? 1 : 1.8) * polisher.seconds(horn, USUAL);
      if (starts.isEmpty() || seconds < CHOOSING * left) {
        starts.add(start(horn, goal));
      }
    }
    return starts;
  }

  /** A gain within the coarse mesh's error would only fit the horn to that mesh. */
  private boolean isSettled(Start start) {
    Trajectory trajectory = start.trajectory();
    EvaluatedHorn horn = trajectory.horn();
    double doubt =
        polisher.usesCoarseMesh(horn) ? trajectory.goal().doubtOfCost(horn.findings()) : 0;
    return trajectory.gain() < Math.max(SETTLED, doubt / 2);
  }

  private double seconds(Start start, Polisher.Extent extent) {
    return polisher.seconds(start.trajectory().horn(), extent);
  }

  private List<Start> advance(List<Start> starts, Polisher.Extent extent) {
    starts.forEach(start -> left -= isSettled(start) ? 0 : seconds(start, extent));
    List<Start> advanced = evaluator.pool().map(starts.size(), i -> advance(starts.get(i), extent));
    advanced.forEach(start -> solved.add(start.trajectory().horn()));
    return advanced;
  }

  private Start advance(Start start, Polisher.Extent extent) {
    if (isSettled(start)) {
      return start;
    }
    Trajectory next = polisher.advance(start.trajectory(), extent);
    double standing = solved.standing(next.goal(), next.horn());
    return standing < start.standing()
        ? new Start(next, next.horn(), standing)
        : new Start(next, start.best(), start.standing());
  }
}
