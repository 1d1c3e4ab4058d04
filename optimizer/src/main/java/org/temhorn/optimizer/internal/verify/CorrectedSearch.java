package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.evaluate.Stopped;
import org.temhorn.optimizer.internal.genetic.Evolution;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Individual;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.search.SearchPhase;

/**
 * The spec's generations in three phases. After each, a spread of the horns is solved full-wave,
 * and the next phase searches on the model corrected by all of those.
 */
final class CorrectedSearch {

  private static final double[] PHASE_ENDS = {0.5, 0.75, 1};
  private static final double UNLIKE = 0.06;

  private final Search search;
  private final Run run;
  private final FullWaveEvaluator evaluator;
  private final SolvedHorns solved;

  CorrectedSearch(Search search, Run run, FullWaveEvaluator evaluator, SolvedHorns solved) {
    this.search = search;
    this.run = run;
    this.evaluator = evaluator;
    this.solved = solved;
  }

  /** Returns the last generation, also when the run is stopped. */
  Generation run() {
    Evolution plain = search.evolution();
    Generation generation = phase(0, plain, () -> plain.first(List.of()));
    try {
      for (int phase = 1; phase < PHASE_ENDS.length && !run.isStopped(); phase++) {
        learnFrom(generation);
        Evolution evolution = solved.all().isEmpty() ? plain : corrected();
        Generation before = generation;
        generation = phase(phase, evolution, () -> evolution.rescored(before));
      }
      learnFrom(generation);
    } catch (Stopped stopped) {
      return generation;
    }
    return generation;
  }

  private Generation phase(int index, Evolution evolution, Supplier<Generation> start) {
    int total = search.scorer().spec().search().generations();
    int last = (int) Math.ceil(PHASE_ENDS[index] * total);
    return new SearchPhase("search/leg-" + index, evolution, last)
        .run(run, start, number -> run.listener().advanced(Search.STAGE, number, total));
  }

  private Evolution corrected() {
    Correction correction = new Correction(search, solved.all());
    return search.evolution(
        (design, geometry) ->
            search.scorer().score(geometry, correction.apply(design, search.measure(geometry))));
  }

  /** Horns that are too large are passed over for others that are not. */
  private void learnFrom(Generation generation) {
    Scorer scorer = search.scorer();
    int most = Budget.of(scorer, 0).lessons();
    List<double[]> chosen = new ArrayList<>();
    double spent = 0;
    for (double[] genes : solved.unlike(byInterest(generation), each -> each, UNLIKE, 3 * most)) {
      if (chosen.size() == most || solved.has(genes)) {
        continue;
      }
      double seconds = evaluator.seconds(genes, Scrutiny.SINGLE_SOLUTION);
      boolean isAffordable =
          chosen.size() < 2 || spent < Budget.of(scorer, spent / chosen.size()).secondsForLessons();
      if (Double.isFinite(seconds) && isAffordable) {
        chosen.add(genes);
        spent += seconds;
      }
    }
    evaluator
        .pool()
        .map(chosen.size(), i -> evaluator.evaluate(chosen.get(i), Scrutiny.SINGLE_SOLUTION))
        .forEach(horn -> horn.ifPresent(solved::add));
  }

  /** The leader, the front's far end and middle, each niche's best, and then all by rank. */
  private List<double[]> byInterest(Generation generation) {
    List<double[]> ranked = generation.everyone().stream().map(Individual::genes).toList();
    List<Individual> front = generation.archive();
    List<double[]> order = new ArrayList<>(ranked.subList(0, Math.min(1, ranked.size())));
    for (double share : new double[] {1, 0.5, 0.2}) {
      if (!front.isEmpty()) {
        order.add(front.get((int) (share * (front.size() - 1))).genes());
      }
    }
    Set<Integer> niches = new HashSet<>();
    ranked.stream()
        .filter(genes -> niches.add(search.genome().niche(genes)))
        .forEachOrdered(order::add);
    order.addAll(ranked);
    return order;
  }
}
