package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.genetic.Fronts;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.optimizer.internal.search.Search;

/** Solves horns between neighbours on the traced front, so that it has no wide gaps. */
final class FrontFiller {

  private static final int MOST_BETWEEN = 7;

  /**
   * Neighbours whose genes differ by more belong to different optima, with nothing good between.
   */
  private static final double KIN = 1.5;

  /** Horns closer than this in every cost, in steps, need none between them. */
  private static final double CLOSE = 0.06;

  private record Scored(EvaluatedHorn horn, Score score) {}

  private FrontFiller() {}

  static void fill(Search search, FullWaveEvaluator evaluator, SolvedHorns solved, double seconds) {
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
    double affordable = seconds / evaluator.seconds(front.get(0).genes(), Scrutiny.WITH_VARIANTS);
    List<double[]> between = List.of();
    for (int most = MOST_BETWEEN; most > 0 && between.isEmpty(); most--) {
      List<double[]> proposed = between(search, front, most);
      if (proposed.size() <= affordable || most == 1) {
        between = proposed.subList(0, (int) Math.min(proposed.size(), affordable));
      }
    }
    List<double[]> due = between;
    evaluator
        .pool()
        .map(due.size(), i -> evaluator.evaluate(due.get(i), Scrutiny.WITH_VARIANTS))
        .forEach(horn -> horn.ifPresent(solved::add));
  }

  private static List<double[]> between(Search search, List<EvaluatedHorn> front, int most) {
    Genome genome = search.genome();
    List<double[]> between = new ArrayList<>();
    for (int i = 1; i < front.size(); i++) {
      double[] from = genome.refined(front.get(i - 1).genes());
      double[] to = genome.refined(front.get(i).genes());
      if (genome.niche(from) == genome.niche(to) && MathArrays.distance(from, to) < KIN) {
        int count =
            (int) Math.min(most, gap(search.scorer(), front.get(i - 1), front.get(i)) / CLOSE);
        for (int j = 1; j <= count; j++) {
          double share = j / (count + 1.0);
          between.add(
              MathArrays.ebeAdd(from, MathArrays.scale(share, MathArrays.ebeSubtract(to, from))));
        }
      }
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
