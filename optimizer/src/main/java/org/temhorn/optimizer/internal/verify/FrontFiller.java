package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.genetic.Fronts;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.physics.internal.Parallel;

/** Solves horns between neighbours on the traced front, so that it has no wide gaps. */
final class FrontFiller {
  private static final int MOST_BETWEEN = 7;

  /**
   * Neighbours whose genes differ by more belong to different optima, with nothing good between.
   */
  private static final double KIN = 1.2;

  /** Horns closer than this in every cost, in steps, need none between them. */
  private static final double CLOSE = 0.06;

  private record Scored(Specimen specimen, Score score) {}

  private FrontFiller() {}

  static void fill(Search search, Run run, Lab lab, Ledger ledger, double seconds) {
    List<Scored> passing =
        ledger.all().stream()
            .map(each -> new Scored(each, lab.assess(each).score()))
            .filter(each -> each.score().isFeasible())
            .sorted(Comparator.comparing(Scored::score))
            .toList();
    List<Specimen> front =
        Fronts.first(passing, Scored::score).stream().map(Scored::specimen).toList();
    List<double[]> between = List.of();
    for (int most = MOST_BETWEEN; most > 0 && between.isEmpty(); most--) {
      List<double[]> proposed = between(search, front, most);
      if (proposed.stream().mapToDouble(lab::seconds).sum() <= seconds) {
        between = proposed;
      }
    }
    List<double[]> due = between;
    Parallel.map(run.threads(), due.size(), i -> lab.examine(due.get(i)))
        .forEach(specimen -> specimen.ifPresent(ledger::add));
  }

  private static List<double[]> between(Search search, List<Specimen> front, int most) {
    List<double[]> between = new ArrayList<>();
    for (int i = 1; i < front.size(); i++) {
      double[] from = front.get(i - 1).genes();
      double[] to = front.get(i).genes();
      if (search.genome().family(from) == search.genome().family(to)
          && MathArrays.distance(from, to) < KIN) {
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

  private static double gap(Scorer scorer, Specimen one, Specimen other) {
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
