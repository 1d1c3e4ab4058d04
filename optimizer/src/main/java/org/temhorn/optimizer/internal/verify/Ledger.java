package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.bench.Lab;
import org.temhorn.optimizer.internal.bench.Specimen;
import org.temhorn.optimizer.internal.polish.Goal;
import org.temhorn.optimizer.internal.rank.Silhouette;

/** Every horn that has been solved full-wave, in an order that no thread can change. */
final class Ledger {
  private final Lab lab;
  private final List<Specimen> specimens = new ArrayList<>();

  Ledger(Lab lab) {
    this.lab = lab;
  }

  void add(Specimen specimen) {
    if (!has(specimen.genes())) {
      specimens.add(specimen);
    }
  }

  boolean has(double[] genes) {
    return specimens.stream().anyMatch(known -> Arrays.equals(known.genes(), genes));
  }

  List<Specimen> all() {
    return List.copyOf(specimens);
  }

  /** The most promising starts for a goal first. */
  List<Specimen> byPromise(Goal goal) {
    double[] standings = specimens.stream().mapToDouble(each -> standing(goal, each)).toArray();
    return IntStream.range(0, standings.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> standings[i]))
        .map(specimens::get)
        .toList();
  }

  double standing(Goal goal, Specimen specimen) {
    return goal.standing(specimen, lab.horn(specimen.genes()));
  }

  /** The first so many whose outlines differ from all before them by more than a distance. */
  List<double[]> unlike(List<double[]> horns, double distance, int most) {
    List<double[]> kept = new ArrayList<>();
    List<Silhouette> outlines = new ArrayList<>();
    for (int i = 0; i < horns.size() && kept.size() < most; i++) {
      Silhouette outline = new Silhouette(lab.horn(horns.get(i)));
      if (outlines.stream().allMatch(old -> old.distanceTo(outline) > distance)) {
        outlines.add(outline);
        kept.add(horns.get(i));
      }
    }
    return kept;
  }
}
