package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.temhorn.optimizer.internal.evaluate.Accuracy;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Iterate;
import org.temhorn.optimizer.internal.polish.Polisher;
import org.temhorn.optimizer.internal.rank.ShapeSignature;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.StartMerit;
import org.temhorn.optimizer.internal.shape.Construction;
import org.temhorn.physics.geometry.Assembly;

/**
 * Polishes several starts side by side, and drops each as soon as it is clear that it cannot catch
 * up.
 */
final class Race {
  private static final int ITERATIONS = 7;
  private static final int MOST_ROUNDS = 3;

  private static final int MOST_RUNNERS = 4;

  /** About the multipliers of a polished horn's limits. */
  private static final double COST_OF_A_MISS = 3;

  /** In steps. A start further behind the leader runs only if it is the best of its kind. */
  private static final double FIRST_REACH = 8;

  /** One that is behind by more than this share of its last round's gain drops out. */
  private static final double CATCHING_UP = 0.5;

  /** Outlines this close lead to the same optimum. */
  private static final double SAME_VALLEY = 0.25;

  /** A start, and its findings before its last round. */
  private record Runner(Iterate now, Findings before) {
    Findings findings() {
      return now.horn().findings();
    }
  }

  private final StartMerit merit;
  private final FullWaveEvaluator evaluator;
  private final Polisher polisher;

  Race(Scorer scorer, FullWaveEvaluator evaluator, Polisher polisher) {
    merit = new StartMerit(scorer, COST_OF_A_MISS);
    this.evaluator = evaluator;
    this.polisher = polisher;
  }

  /**
   * Empty if no start can be solved.
   *
   * @param cap in estimated seconds. Fewer starts run if all would pass it
   */
  Optional<Iterate> leader(List<Starts.Start> starts, double cap) {
    List<Runner> solved = solved(starts);
    Set<List<Object>> kinds = new HashSet<>();
    List<Runner> field =
        solved.stream()
            .filter(
                each ->
                    kinds.add(kindOf(each))
                        || lead(solved.get(0).findings(), each.findings()) < FIRST_REACH)
            .toList();
    double roundEach =
        ITERATIONS
            * field.stream().mapToDouble(each -> each.now().work().seconds()).average().orElse(0);
    double left = cap;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Runner> running =
          distinct(field).stream()
              .limit((long) Math.max(1, Math.min(left / roundEach, MOST_RUNNERS)))
              .toList();
      if (running.isEmpty() || (running.size() == 1 && round > 0)) {
        break;
      }
      Goal goal = round < 2 ? Goal.FIRST.withCables(false) : Goal.FIRST;
      List<Runner> advanced =
          ranked(evaluator.pool().map(running.size(), i -> advance(running.get(i), goal)));
      left -= advanced.stream().mapToDouble(each -> each.now().work().seconds()).sum();
      field =
          advanced.stream()
              .filter(
                  each ->
                      lead(advanced.get(0).findings(), each.findings())
                          <= Math.max(0, CATCHING_UP * lead(each.findings(), each.before())))
              .toList();
    }
    return field.stream().findFirst().map(Runner::now);
  }

  /** The best of some starts, after one round; empty if none can be solved. */
  Optional<Iterate> bestAfterOneRound(List<Starts.Start> starts) {
    return solved(starts).stream()
        .findFirst()
        .map(best -> advance(best, Goal.FIRST.withCables(false)).now());
  }

  /** The best of some starts as they stand; empty if none can be solved. */
  Optional<Iterate> bestAsTheyStand(List<Starts.Start> starts) {
    return solved(starts).stream().findFirst().map(Runner::now);
  }

  private List<Runner> solved(List<Starts.Start> starts) {
    return ranked(
        evaluator
            .pool()
            .map(
                starts.size(),
                i ->
                    polisher.start(
                        starts.get(i).space(), starts.get(i).point(), Accuracy.ESTIMATED))
            .stream()
            .flatMap(Optional::stream)
            .map(start -> new Runner(start, start.horn().findings()))
            .toList());
  }

  private Runner advance(Runner runner, Goal goal) {
    return new Runner(
        polisher.round(runner.now(), goal, ITERATIONS, Accuracy.ESTIMATED), runner.findings());
  }

  /** Without any that is near a better one of its kind. */
  private static List<Runner> distinct(List<Runner> field) {
    List<Runner> kept = new ArrayList<>();
    for (Runner next : field) {
      if (kept.stream()
          .noneMatch(
              old ->
                  kindOf(old).equals(kindOf(next))
                      && outline(old).distanceTo(outline(next)) < SAME_VALLEY)) {
        kept.add(next);
      }
    }
    return kept;
  }

  private static List<Object> kindOf(Runner runner) {
    Assembly assembly = runner.now().horn().design().geometry().assembly();
    return List.of(
        Construction.of(assembly),
        assembly.upper().isLoaded(),
        assembly.dielectrics().size(),
        runner.now().horn().design().family());
  }

  private static ShapeSignature outline(Runner runner) {
    return new ShapeSignature(runner.now().horn().design().plates());
  }

  private List<Runner> ranked(List<Runner> field) {
    return merit.ranked(field, each -> each.findings().withWorstCable(merit.scorer()));
  }

  /** By how many steps one horn is better than another. */
  double lead(Findings one, Findings other) {
    return merit.lead(one.withWorstCable(merit.scorer()), other.withWorstCable(merit.scorer()));
  }
}
