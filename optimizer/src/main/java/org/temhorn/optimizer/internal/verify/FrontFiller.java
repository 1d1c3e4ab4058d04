package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.genetic.Fronts;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.rank.ShapeSignature;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.optimizer.internal.search.Search;

/** Solves horns between neighbours on the traced front, so that it has no wide gaps. */
final class FrontFiller {

  /**
   * Neighbours whose genes differ by more belong to different optima, with nothing good between.
   */
  private static final double KIN = 2;

  /** Horns closer than this in every cost, in steps, need none between them. */
  private static final double CLOSE = 0.2;

  /** A horn between outlines this close would be a near-copy of both. */
  private static final double ALIKE = 0.03;

  private record Scored(EvaluatedHorn horn, Score score) {}

  /** Two neighbours on the front, and how far apart their costs and their outlines are. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Gap(double[] from, double[] to, double width, double unlikeness) {}

  private FrontFiller() {}

  /**
   * Those that the list has places for are confirmed at once, and any more are solved for the front
   * alone.
   *
   * @param places that the list has
   * @param seconds for those beyond the list
   */
  static void fill(
      Search search, FullWaveEvaluator evaluator, SolvedHorns solved, int places, double seconds) {
    List<Scored> passing =
        solved.all().stream()
            .filter(each -> each.scrutiny() != Scrutiny.SINGLE_SOLUTION)
            .map(each -> new Scored(each, solved.assess(each).score()))
            .filter(each -> each.score().isFeasible())
            .sorted(Comparator.comparing(Scored::score))
            .toList();
    List<EvaluatedHorn> front =
        Fronts.first(passing, Scored::score).stream().map(Scored::horn).toList();
    if (front.isEmpty()) {
      return;
    }
    int listed = Math.max(0, places - front.size());
    double beyond = seconds / evaluator.seconds(front.get(0).genes(), Scrutiny.WITH_VARIANTS);
    List<double[]> due = between(gaps(search, front), listed + (int) beyond);
    evaluator
        .pool()
        .map(
            due.size(),
            i ->
                evaluator.evaluate(
                    due.get(i), i < listed ? Scrutiny.CONFIRMED : Scrutiny.WITH_VARIANTS))
        .forEach(horn -> horn.ifPresent(solved::add));
  }

  private static List<Gap> gaps(Search search, List<EvaluatedHorn> front) {
    Genome genome = search.genome();
    List<Gap> gaps = new ArrayList<>();
    for (int i = 1; i < front.size(); i++) {
      double[] from = genome.refined(front.get(i - 1).genes());
      double[] to = genome.refined(front.get(i).genes());
      if (genome.niche(from) == genome.niche(to) && MathArrays.distance(from, to) < KIN) {
        double unlikeness =
            new ShapeSignature(genome.decode(from))
                .distanceTo(new ShapeSignature(genome.decode(to)));
        gaps.add(
            new Gap(from, to, gap(search.scorer(), front.get(i - 1), front.get(i)), unlikeness));
      }
    }
    return gaps;
  }

  /** Each halves the widest gap that is left. */
  private static List<double[]> between(List<Gap> gaps, int most) {
    PriorityQueue<Gap> widest =
        new PriorityQueue<>(Comparator.comparingDouble(gap -> -gap.width()));
    widest.addAll(gaps);
    List<double[]> between = new ArrayList<>();
    while (between.size() < most && !widest.isEmpty() && widest.element().width() > CLOSE) {
      Gap gap = widest.remove();
      if (gap.unlikeness() < ALIKE) {
        continue;
      }
      double[] middle = MathArrays.scale(0.5, MathArrays.ebeAdd(gap.from(), gap.to()));
      between.add(middle);
      widest.add(new Gap(gap.from(), middle, gap.width() / 2, gap.unlikeness() / 2));
      widest.add(new Gap(middle, gap.to(), gap.width() / 2, gap.unlikeness() / 2));
    }
    return between;
  }

  private static double gap(Scorer scorer, EvaluatedHorn one, EvaluatedHorn other) {
    double gap = 0;
    for (int cost = 0; cost < scorer.costs().size(); cost++) {
      List<Term> terms = scorer.costs().get(cost);
      double difference =
          Term.greatest(terms, one.readings()) - Term.greatest(terms, other.readings());
      gap = Math.max(gap, Math.abs(difference) / scorer.step(cost, one.readings()));
    }
    return gap;
  }
}
