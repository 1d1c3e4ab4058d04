package org.temhorn.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.rank.ShapeSignature;
import org.temhorn.optimizer.internal.score.StartMerit;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.NumericalFailureException;

/**
 * The best smooth horns of each construction on the quick model, by a scan of a grid and then one
 * gene at a time. No random number enters, so every seed polishes the same starts.
 */
public final class PlainHorns {
  /** Of the length, the flare angle, the end impedance and the gap's rate. */
  private static final int[] LEVELS = {7, 6, 5, 4};

  private static final double[] STEPS = {0.16, 0.08, 0.04};
  private static final int MOST_SWEEPS = 4;

  /** Outlines this close are one start. */
  private static final double ALIKE = 0.3;

  /** Genes, and their readings. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Measured(double[] genes, double[] readings) {}

  private final Search search;
  private final Genome genome;
  private final StartMerit merit;

  /**
   * @param costOfAMiss in steps of the first cost, for one step of a missed limit
   */
  public PlainHorns(Search search, double costOfAMiss) {
    this.search = search;
    genome = search.genome();
    merit = new StartMerit(search.scorer(), costOfAMiss);
  }

  /**
   * The genes of at most so many unlike horns of each kind, the best first.
   *
   * @param kinds genes from which each takes its choices
   */
  public List<double[]> best(List<double[]> kinds, int each, int threads) {
    List<Measured> found =
        Parallel.map(threads, kinds.size(), i -> bestOfKind(kinds.get(i), each)).stream()
            .flatMap(List::stream)
            .toList();
    return merit.ranked(found, Measured::readings).stream().map(Measured::genes).toList();
  }

  private List<Measured> bestOfKind(double[] typical, int count) {
    int[] flare = genome.outlineGenes();
    List<Measured> grid = new ArrayList<>();
    for (int point = 0; point < IntStream.of(LEVELS).reduce(1, Math::multiplyExact); point++) {
      double[] genes = typical.clone();
      for (int axis = 0, rest = point; axis < LEVELS.length; rest /= LEVELS[axis++]) {
        genes[flare[axis]] = (rest % LEVELS[axis] + 0.5) / LEVELS[axis];
      }
      measured(genes).ifPresent(grid::add);
    }
    List<Measured> best = new ArrayList<>();
    List<ShapeSignature> taken = new ArrayList<>();
    for (Measured next : merit.ranked(grid, Measured::readings)) {
      if (best.size() == count) {
        break;
      }
      ShapeSignature outline = new ShapeSignature(genome.decode(next.genes()).plates());
      if (taken.stream().allMatch(old -> old.distanceTo(outline) > ALIKE)) {
        taken.add(outline);
        best.add(
            improved(
                next,
                IntStream.concat(
                        IntStream.of(flare),
                        IntStream.of(genome.shapingGenes(typical, true))
                            .filter(gene -> gene < genome.searchedSize()))
                    .toArray()));
      }
    }
    return best;
  }

  private Measured improved(Measured start, int[] free) {
    Measured best = start;
    for (double step : STEPS) {
      for (int move = 0; move < MOST_SWEEPS * 2 * free.length; move++) {
        double[] genes = best.genes().clone();
        int gene = free[move / 2 % free.length];
        genes[gene] = Math.max(0, Math.min(genes[gene] + (move % 2 == 0 ? step : -step), 1));
        double[] before = best.readings();
        best =
            measured(genes).filter(moved -> merit.lead(moved.readings(), before) > 0).orElse(best);
      }
    }
    return best;
  }

  /**
   * Empty if it cannot be cut and bent, or fails numerically. The shape guard is left to the
   * polish.
   */
  private Optional<Measured> measured(double[] genes) {
    Geometry geometry = genome.decode(genes).geometry();
    try {
      return geometry.breach(false) > 0
          ? Optional.empty()
          : Optional.of(new Measured(genes, search.measure(geometry)))
              .filter(each -> Arrays.stream(each.readings()).allMatch(Double::isFinite));
    } catch (NumericalFailureException failure) {
      return Optional.empty();
    }
  }
}
