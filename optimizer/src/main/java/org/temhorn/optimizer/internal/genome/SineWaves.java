package org.temhorn.optimizer.internal.genome;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.spec.Range;

/**
 * A smooth departure from a profile: sines that vanish at both ends, each weaker than the one
 * before. A refined horn has more of them, and more knots to carry them.
 */
final class SineWaves {

  private static final Range REACH = new Range(-1, 2);

  /** The finer waves keep this weight, so that refinement can make use of them. */
  private static final double REFINED_WEIGHT = 0.15;

  private final List<Gene> amplitudes = new ArrayList<>();
  private final double[][] searchedSines;
  private final double[][] refinedSines;

  SineWaves(GeneTable table, int searched, int refined) {
    for (int wave = 0; wave < searched + refined; wave++) {
      amplitudes.add(wave < searched ? table.searched(REACH) : table.refined(REACH));
    }
    searchedSines = sines(searched + 1, searched);
    refinedSines = sines(searched + refined + 1, searched);
  }

  List<Gene> genes() {
    return List.copyOf(amplitudes);
  }

  /** At evenly spaced knots, both ends included. */
  double[] atKnots(double[] genes) {
    double[][] sines = sinesFor(genes);
    double[] sums = new double[sines.length];
    for (int knot = 0; knot < sums.length; knot++) {
      for (int wave = 0; wave < sines[knot].length; wave++) {
        sums[knot] += amplitudes.get(wave).signed(genes) * sines[knot][wave];
      }
    }
    return sums;
  }

  /** Sets the genes whose waves come nearest to a departure, given by the fraction of the way. */
  void fit(double[] genes, DoubleUnaryOperator departure) {
    double[][] sines = sinesFor(genes);
    int intervals = sines.length - 1;
    for (int wave = 0; wave < intervals - 1; wave++) {
      double overlap = 0;
      double norm = 0;
      for (int knot = 1; knot < intervals; knot++) {
        overlap += departure.applyAsDouble((double) knot / intervals) * sines[knot][wave];
        norm += sines[knot][wave] * sines[knot][wave];
      }
      genes[amplitudes.get(wave).index()] =
          SizeLimits.clamp(0.5 + overlap / norm / 2, REACH.low(), REACH.high());
    }
  }

  private double[][] sinesFor(double[] genes) {
    return amplitudes.get(amplitudes.size() - 1).isIn(genes) ? refinedSines : searchedSines;
  }

  private static double[][] sines(int intervals, int searched) {
    double[][] sines = new double[intervals + 1][intervals - 1];
    for (int knot = 1; knot < intervals; knot++) {
      for (int order = 1; order < intervals; order++) {
        double sine = Math.sin(Math.PI * order * knot / intervals);
        sines[knot][order - 1] =
            order <= searched ? sine / Math.pow(order, 1.5) : sine * REFINED_WEIGHT;
      }
    }
    return sines;
  }
}
