package org.temhorn.optimizer.internal.genome;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;

/**
 * A smooth departure from a profile: sines that vanish at both ends, each weaker than the one
 * before.
 */
final class SineWaves {
  private final List<Gene> amplitudes = new ArrayList<>();
  private final double[][] sines;

  SineWaves(GeneTable table, int count) {
    sines = new double[count + 2][count];
    for (int order = 1; order <= count; order++) {
      amplitudes.add(table.searched());
      for (int knot = 1; knot <= count; knot++) {
        sines[knot][order - 1] =
            Math.sin(Math.PI * order * knot / (count + 1)) / Math.pow(order, 1.5);
      }
    }
  }

  /** At evenly spaced knots, both ends included. */
  double[] atKnots(double[] genes) {
    double[] sums = new double[sines.length];
    for (int knot = 0; knot < sums.length; knot++) {
      for (int wave = 0; wave < sines[knot].length; wave++) {
        sums[knot] += amplitudes.get(wave).signed(genes) * sines[knot][wave];
      }
    }
    return sums;
  }
}
