package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Stopped;
import org.temhorn.optimizer.internal.genetic.Evolution;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Individual;
import org.temhorn.optimizer.internal.search.Leg;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.taper.TaperFamily;

/**
 * The spec's generations in three legs. After each, a spread of the horns is solved full-wave, and
 * the next leg searches on the model corrected by all of those.
 */
final class CorrectedSearch {
  private static final double[] LEG_ENDS = {0.5, 0.75, 1};
  private static final double UNLIKE = 0.06;

  private final Search search;
  private final Run run;
  private final Lab lab;
  private final Ledger ledger;
  private final Budget budget;

  CorrectedSearch(Search search, Run run, Lab lab, Ledger ledger, Budget budget) {
    this.search = search;
    this.run = run;
    this.lab = lab;
    this.ledger = ledger;
    this.budget = budget;
  }

  /** Returns the last generation, also when the run is stopped. */
  Generation run() {
    Evolution plain =
        search.evolution((genes, horn) -> search.scorer().score(horn, search.measure(horn)));
    Generation generation = leg(0, plain, () -> plain.first(List.of()));
    try {
      for (int leg = 1; leg < LEG_ENDS.length && !run.isStopped(); leg++) {
        learnFrom(generation);
        Evolution evolution = ledger.all().isEmpty() ? plain : corrected();
        Generation before = generation;
        generation = leg(leg, evolution, () -> evolution.rescored(before));
      }
      learnFrom(generation);
    } catch (Stopped stopped) {
      return generation;
    }
    return generation;
  }

  private Generation leg(int index, Evolution evolution, Supplier<Generation> start) {
    int total = search.scorer().spec().search().generations();
    return new Leg("search/leg-" + index, evolution, (int) Math.ceil(LEG_ENDS[index] * total))
        .run(run, start, number -> run.listener().advanced("Searching", number, total));
  }

  private Evolution corrected() {
    Correction correction = new Correction(search, ledger.all());
    return search.evolution(
        (genes, horn) -> search.scorer().score(horn, correction.apply(horn, search.measure(horn))));
  }

  private void learnFrom(Generation generation) {
    List<double[]> chosen = new ArrayList<>();
    double seconds = 0;
    for (double[] genes : ledger.unlike(byInterest(generation), UNLIKE, budget.lessons())) {
      if (!ledger.has(genes) && (seconds < budget.secondsPerLesson() || chosen.size() < 2)) {
        chosen.add(genes);
        seconds += lab.seconds(genes);
      }
    }
    Parallel.map(run.threads(), chosen.size(), i -> lab.examine(chosen.get(i)))
        .forEach(specimen -> specimen.ifPresent(ledger::add));
  }

  /** The leader, the front's far end and middle, each family's best, and then all by rank. */
  private List<double[]> byInterest(Generation generation) {
    List<double[]> ranked = generation.everyone().stream().map(Individual::genes).toList();
    List<Individual> front = generation.archive();
    List<double[]> order = new ArrayList<>(ranked.subList(0, Math.min(1, ranked.size())));
    for (double share : new double[] {1, 0.5, 0.2}) {
      if (!front.isEmpty()) {
        order.add(front.get((int) (share * (front.size() - 1))).genes());
      }
    }
    Set<TaperFamily> families = EnumSet.noneOf(TaperFamily.class);
    ranked.stream()
        .filter(genes -> families.add(search.genome().family(genes)))
        .forEachOrdered(order::add);
    order.addAll(ranked);
    return order;
  }
}
