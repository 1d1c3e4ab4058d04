package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.polish.Convergence;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.polish.Iterate;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.space.TaperSpace;
import org.temhorn.physics.taper.TaperFamily;

/** Polishes the best horn of each other taper family, in the winner's construction. */
final class TaperComparison {
  /** A family's work, in surveys of its first horn: from afar, and from its polished relative. */
  private static final double FROM_AFAR = 11;

  private static final double FROM_A_RELATIVE = 4;

  private final Scorer scorer;
  private final FullWaveEvaluator evaluator;
  private final Starts starts;
  private final Race race;
  private final Convergence convergence;

  TaperComparison(
      Scorer scorer,
      FullWaveEvaluator evaluator,
      Starts starts,
      Race race,
      Convergence convergence) {
    this.scorer = scorer;
    this.evaluator = evaluator;
    this.starts = starts;
    this.race = race;
    this.convergence = convergence;
  }

  /**
   * Klopfenstein's and Hecken's tapers are near the exponential one, so they start from its best
   * horn.
   *
   * @param cap in estimated seconds
   */
  List<Iterate> besides(SolvedHorn winner, double cap) {
    List<TaperFamily> others =
        scorer.spec().search().tapers().stream()
            .filter(family -> !winner.design().family().equals(Optional.of(family)))
            .toList();
    Predicate<TaperFamily> follows =
        family ->
            others.contains(TaperFamily.EXPONENTIAL)
                && (family == TaperFamily.KLOPFENSTEIN || family == TaperFamily.HECKEN);
    double each = cap / Math.max(1, others.size());
    List<Iterate> found =
        new ArrayList<>(
            polished(
                others.stream().filter(follows.negate()).toList(),
                family -> fromAfar(family, winner),
                FROM_AFAR,
                each));
    SolvedHorn relative =
        found.stream()
            .map(Iterate::horn)
            .filter(horn -> horn.design().family().equals(Optional.of(TaperFamily.EXPONENTIAL)))
            .findFirst()
            .orElse(winner);
    found.addAll(
        polished(
            others.stream().filter(follows).toList(),
            family -> nearest(family, relative).stream().toList(),
            FROM_A_RELATIVE,
            each));
    return found;
  }

  private List<Iterate> polished(
      List<TaperFamily> families,
      Function<TaperFamily, List<Starts.Start>> startsOf,
      double surveys,
      double cap) {
    return evaluator
        .pool()
        .map(
            families.size(),
            i ->
                race.bestAsTheyStand(startsOf.apply(families.get(i)))
                    .map(
                        start ->
                            convergence
                                .optimize(
                                    start,
                                    Goal.RUNNER_UP,
                                    Math.min(cap, surveys * start.work().seconds()))
                                .last()))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The family's horn nearest to the winner may be far from meeting the spec, so the quick model
   * offers another.
   */
  private List<Starts.Start> fromAfar(TaperFamily family, SolvedHorn winner) {
    return Stream.concat(
            nearest(family, winner).stream(),
            starts.plainInFamily(family, (TaperSpace) winner.space()).stream())
        .toList();
  }

  private Optional<Starts.Start> nearest(TaperFamily family, SolvedHorn horn) {
    return starts.inFamily(family, (TaperSpace) horn.space(), horn.point());
  }
}
