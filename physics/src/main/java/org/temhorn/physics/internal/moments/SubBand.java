package org.temhorn.physics.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.MeshPlan;
import org.temhorn.physics.internal.mesh.Symmetry;

/**
 * Frequencies that share one mesh, cut for the highest of them.
 *
 * @param nodes the matrices that a fast sweep fills; 0 if each frequency is solved directly
 */
record SubBand(List<Double> frequencies, MeshPlan plan, int unknowns, int nodes) {
  /** Above this size, a coarser mesh for the lower frequencies repays its set-up. */
  private static final int LARGE = 1200;

  private static final double RATIO_WHEN_LARGE = 1.4;

  /** Single precision cannot hold the currents of cells too many octaves below their mesh. */
  private static final double WIDEST_RATIO = 8;

  private static final int MOST_NODES = 28;

  // Rough costs on one current core, for estimates and progress only.
  private static final double FILL_SECONDS = 2e-8;
  private static final double SOLVE_SECONDS = 4.5e-11;

  /** From the top of the band down. */
  static List<SubBand> split(Horn horn, double[] rising, MeshDensity density) {
    List<SubBand> bands = new ArrayList<>();
    for (int end = rising.length; end > 0; ) {
      double top = rising[end - 1];
      MeshPlan plan = new MeshPlan(horn, top, density);
      Mesh mesh = plan.mesh(horn, Symmetry.QUARTER);
      double diameter = mesh.diameter();
      double floor = top / (mesh.unknowns() > LARGE ? RATIO_WHEN_LARGE : WIDEST_RATIO);
      int start = end - 1;
      while (start > 0
          && rising[start - 1] >= floor
          && nodesFor(rising[start - 1], top, diameter) <= MOST_NODES) {
        start--;
      }
      // A sketch is good to a few percent at best, and need not be interpolated any better.
      int spared = density.equals(MeshDensity.SKETCH) ? 2 : 0;
      int nodes = nodesFor(rising[start], top, diameter) - spared;
      List<Double> frequencies = Arrays.stream(rising, start, end).boxed().toList();
      bands.add(
          new SubBand(frequencies, plan, mesh.unknowns(), end - start > nodes + 2 ? nodes : 0));
      end = start;
    }
    return bands;
  }

  double top() {
    return frequencies.get(frequencies.size() - 1);
  }

  /** About how many systems are factored. */
  int solves() {
    return nodes == 0 ? frequencies.size() : nodes;
  }

  double seconds() {
    double square = (double) unknowns * unknowns;
    int fills = nodes == 0 ? frequencies.size() : (unknowns > LARGE ? 3 : 1) * nodes;
    return square * (fills * FILL_SECONDS + solves() * SOLVE_SECONDS * unknowns);
  }

  private static int nodesFor(double low, double high, double diameter) {
    return ChebyshevNodes.needed(FreeSpace.wavenumber(high - low), diameter);
  }
}
