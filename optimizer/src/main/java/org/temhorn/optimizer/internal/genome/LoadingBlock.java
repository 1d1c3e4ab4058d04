package org.temhorn.optimizer.internal.genome;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.spec.Range;

/** A resistive profile: up to five steps of sheet resistance toward the aperture. */
final class LoadingBlock implements GeneBlock {

  static final int STEPS = 5;

  /** In ohms per square. A film of less would do what metal does, and be harder to come by. */
  private static final double LEAST_FILM = 2;

  private final Gene count;
  private final List<Gene> resistances = new ArrayList<>();
  private final List<Integer> counts;
  private final Range films;

  LoadingBlock(Range loading, GeneTable table) {
    count = table.searched();
    for (int step = 0; step < STEPS; step++) {
      resistances.add(table.searched());
    }
    counts = loading.low() > 0 ? List.of(1, 2, 3, 4, 5) : List.of(0, 2, 3, 4, 5);
    films =
        new Range(
            loading.low() > 0 ? loading.low() : Math.min(LEAST_FILM, loading.high()),
            loading.high());
  }

  /** The fewest steps that are at least so many. */
  void choose(int steps, double[] genes) {
    count.choose(
        counts.stream().filter(each -> each >= steps).findFirst().orElse(STEPS), counts, genes);
  }

  @Override
  public List<Gene> shaping(double[] genes, boolean isTapered) {
    return films.isFixed() ? List.of() : used(genes);
  }

  List<Double> decode(double[] genes) {
    return used(genes).stream().map(gene -> gene.scaleIn(genes, films)).toList();
  }

  private List<Gene> used(double[] genes) {
    return resistances.subList(STEPS - count.choice(genes, counts), STEPS);
  }
}
