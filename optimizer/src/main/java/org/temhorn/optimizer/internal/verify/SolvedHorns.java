package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.rank.ShapeSignature;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.search.Search;

/** Every horn that has been solved full-wave, in an order that no thread can change. */
final class SolvedHorns {

  private final Search search;
  private final List<EvaluatedHorn> horns = new ArrayList<>();

  SolvedHorns(Search search) {
    this.search = search;
  }

  /** Of two solutions of one horn, the more thorough is kept. */
  void add(EvaluatedHorn horn) {
    horns.removeIf(
        known ->
            Arrays.equals(known.genes(), horn.genes())
                && known.scrutiny().compareTo(horn.scrutiny()) < 0);
    if (!has(horn.genes())) {
      horns.add(horn);
    }
  }

  boolean has(double[] genes) {
    return horns.stream().anyMatch(known -> Arrays.equals(known.genes(), genes));
  }

  List<EvaluatedHorn> all() {
    return List.copyOf(horns);
  }

  Assessed assess(EvaluatedHorn horn) {
    return search
        .assessor()
        .assess(search.genome().decode(horn.genes()), horn.findings(), horn.response());
  }

  /** The most promising starts for a goal first. */
  List<EvaluatedHorn> byPromise(Goal goal) {
    double[] standings = horns.stream().mapToDouble(each -> standing(goal, each)).toArray();
    return IntStream.range(0, standings.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> standings[i]))
        .map(horns::get)
        .toList();
  }

  double standing(Goal goal, EvaluatedHorn horn) {
    return goal.standing(horn.findings(), search.genome().decode(horn.genes()).geometry());
  }

  /** The first so many whose shapes differ from all before them by more than a distance. */
  <T> List<T> unlike(List<T> all, Function<T, double[]> genes, double distance, int most) {
    List<T> kept = new ArrayList<>();
    List<ShapeSignature> shapes = new ArrayList<>();
    for (int i = 0; i < all.size() && kept.size() < most; i++) {
      ShapeSignature shape = new ShapeSignature(search.genome().decode(genes.apply(all.get(i))));
      if (shapes.stream().allMatch(old -> old.distanceTo(shape) > distance)) {
        shapes.add(shape);
        kept.add(all.get(i));
      }
    }
    return kept;
  }
}
