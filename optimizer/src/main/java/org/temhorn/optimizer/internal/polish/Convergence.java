package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Work;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp.Status;

/** Repeats rounds of polish until a horn is optimal, or at least meets the spec. */
public final class Convergence {
  /** After so many steps, the allowances for the yield and the cables are due for a new survey. */
  private static final int ITERATIONS = 10;

  private static final int MOST_ROUNDS = 20;
  private static final int ITERATIONS_TO_PASS = 3;
  private static final int ROUNDS_TO_PASS = 3;

  /** In the metric. A horn that only needs its mesh's error corrected should not wander far. */
  private static final double CORRECTING_RADIUS = 0.05;

  /**
   * In steps. A smaller miss may be the mesh's own, and no correction makes up for a larger one
   * than the next.
   */
  private static final double MESH_ERROR = 0.3;

  private static final double HOPELESS = 3;

  /** Why a polish ended. */
  public enum Ending {
    OPTIMAL,
    /** No nearby horn meets the spec. */
    INFEASIBLE,
    /** No step gains what the model promises, or the solver failed. */
    STUCK,
    /** It reached its cap on rounds or on work. */
    CAPPED
  }

  /**
   * The outcome of a polish.
   *
   * @param last its best confirmed horn, if it has any
   * @param work of all its rounds
   */
  public record Polished(Iterate last, Ending ending, Work work) {}

  private final Scorer scorer;
  private final Polisher polisher;
  private final FullWaveEvaluator evaluator;

  public Convergence(Scorer scorer, Polisher polisher, FullWaveEvaluator evaluator) {
    this.scorer = scorer;
    this.polisher = polisher;
    this.evaluator = evaluator;
  }

  /**
   * Lowers the first cost. After its first round it follows the longer cables in any case.
   *
   * @param cap in estimated seconds. It gets one round in any case, and a few more to meet the spec
   */
  public Polished optimize(Iterate start, Goal first, double cap) {
    Goal goal = first;
    Iterate now = start;
    List<Iterate> met = new ArrayList<>(List.of(start));
    Work work = Work.NONE;
    Ending ending = Ending.CAPPED;
    for (int round = 0;
        round < MOST_ROUNDS && ending == Ending.CAPPED && (round == 0 || work.seconds() < cap);
        round++) {
      Iterate before = now;
      Iterate from =
          before.status() == Status.OUT_OF_ITERATIONS
              ? before
              : before.withRadius(CORRECTING_RADIUS);
      now =
          polisher.round(from, goal, iterations(before, cap - work.seconds()), Accuracy.ESTIMATED);
      work = work.plus(now.work());
      met.add(now);
      goal = goal.withCables(true);
      double miss = evaluator.assess(now.horn()).score().violation();
      if (now.isOptimal()) {
        ending = Ending.OPTIMAL;
      } else if (now.status() == Status.INFEASIBLE
          && miss > (before.status() == Status.INFEASIBLE ? MESH_ERROR : HOPELESS)) {
        ending = Ending.INFEASIBLE;
      } else if (now.status() == Status.FAILED && now.isAt(before)) {
        ending = Ending.STUCK;
      } else if (now.horn().isConfirmed() && before.horn().isConfirmed() && miss > 0) {
        goal = goal.clearOfMisses(scorer, now.horn().findings());
      } else if (now.status() != Status.OUT_OF_ITERATIONS
          && now.status() == before.status()
          && (now.isAt(before) || now.status() == Status.STALLED)) {
        ending = Ending.STUCK;
      }
    }
    if (ending == Ending.CAPPED || ending == Ending.STUCK) {
      Polished passed = pass(now, goal);
      work = work.plus(passed.work());
      met.add(passed.last());
    }
    return new Polished(best(met), ending, work);
  }

  /**
   * Short rounds, each further inside the limits that were missed, until a confirmed horn meets the
   * spec.
   */
  public Polished pass(Iterate start, Goal first) {
    Goal goal = first.withCables(true);
    Iterate now = start;
    Work work = Work.NONE;
    for (int round = 0; round < ROUNDS_TO_PASS && !polisher.passes(now.horn()); round++) {
      goal = goal.clearOfMisses(scorer, now.horn().findings());
      Iterate before = now;
      now =
          polisher.round(
              before.withRadius(2 * CORRECTING_RADIUS),
              goal,
              ITERATIONS_TO_PASS,
              Accuracy.CONFIRMED);
      work = work.plus(now.work());
      if (now.isAt(before) || evaluator.assess(now.horn()).score().violation() > HOPELESS) {
        break;
      }
    }
    return new Polished(now, Ending.CAPPED, work);
  }

  /** Of two that are the same horn, the later. */
  private Iterate best(List<Iterate> met) {
    Comparator<Iterate> order =
        Comparator.<Iterate, Boolean>comparing(each -> !each.horn().isConfirmed())
            .thenComparing(each -> evaluator.assess(each.horn()), Ranking.ORDER);
    return met.stream()
        .reduce((earlier, later) -> order.compare(earlier, later) < 0 ? earlier : later)
        .orElseThrow();
  }

  /** Fewer if the cap is near. A step costs about as much as a survey on the coarse mesh. */
  private int iterations(Iterate from, double secondsLeft) {
    double step =
        evaluator
            .surveyor(evaluator.pool().solver())
            .secondsOnTheCoarseMesh(from.horn().design().steered());
    return (int) Math.max(ITERATIONS_TO_PASS, Math.min(ITERATIONS, secondsLeft / step));
  }
}
