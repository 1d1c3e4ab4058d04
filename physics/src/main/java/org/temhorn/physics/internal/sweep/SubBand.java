package org.temhorn.physics.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.response.Sampling;

/**
 * Frequencies that share one mesh, cut for the highest of them.
 *
 * @param solves the whole matrices that are factored
 * @param nodes the reduced matrices that are interpolated; 0 if each frequency is solved directly
 * @param leastWavenumber below it, currents keep their static shape
 */
record SubBand(
    List<Double> frequencies,
    MeshPlan plan,
    long unknowns,
    double diameter,
    int solves,
    int nodes,
    double leastWavenumber) {
  /** Above this size, a coarser mesh for the lower frequencies repays its set-up. */
  private static final int LARGE = 1100;

  private static final double RATIO_WHEN_LARGE = 1.45;

  /** The matrix's inductive part grows as k², and would be lost in a wider interpolation. */
  private static final double WIDEST_RATIO = 8;

  private static final int MOST_NODES = 40;

  /** A horn of less than this many radians across is solved as if it had this many. */
  private static final double LEAST_SIZE = 0.02;

  // Rough costs on one current core, for estimates and progress only.
  private static final double SETUP_SECONDS = 8e-5;
  private static final double FILL_SECONDS = 4.5e-8;
  private static final double SOLVE_SECONDS = 2.1e-11;

  /** A projected matrix's time beside a whole one's. */
  private static final double NODE_SHARE = 0.3;

  /** From the top of the band down. */
  static List<SubBand> split(
      Assembly assembly, Symmetry symmetry, Sampling sampling, Resolution resolution) {
    double[] rising =
        DoubleStream.concat(
                Arrays.stream(sampling.matchFrequencies()),
                Arrays.stream(sampling.beamFrequencies()))
            .sorted()
            .distinct()
            .toArray();
    List<SubBand> bands = new ArrayList<>();
    for (int end = rising.length; end > 0; ) {
      double top = rising[end - 1];
      MeshPlan plan = new MeshPlan(assembly, top, resolution, symmetry);
      long unknowns = plan.mesh().unknowns();
      double diameter = plan.mesh().diameter();
      double floor = top / (unknowns > LARGE ? RATIO_WHEN_LARGE : WIDEST_RATIO);
      int start = end - 1;
      while (start > 0
          && rising[start - 1] >= floor
          && nodesFor(top - rising[start - 1], diameter, resolution) <= MOST_NODES) {
        start--;
      }
      int nodes = nodesFor(top - rising[start], diameter, resolution);
      double least = LEAST_SIZE / diameter;
      int solves =
          Memory.keeps(nodes, unknowns)
              ? nodes
              : solvesFor(top - rising[start], diameter, resolution);
      boolean reduces =
          end - start > solves + NODE_SHARE * nodes && FreeSpace.wavenumber(rising[start]) > least;
      List<Double> frequencies = Arrays.stream(rising, start, end).boxed().toList();
      bands.add(
          new SubBand(
              frequencies,
              plan,
              unknowns,
              diameter,
              reduces ? solves : end - start,
              reduces ? nodes : 0,
              least));
      end = start;
    }
    return bands;
  }

  /** The wavenumber at which a frequency's matrix is filled. */
  double wavenumber(double frequency) {
    return Math.max(leastWavenumber, FreeSpace.wavenumber(frequency));
  }

  /** Whether a reduced sweep is quicker than this many whole solutions. */
  boolean reductionPays(long frequencies) {
    return nodes > 0 && frequencies > solves + NODE_SHARE * nodes;
  }

  /** Whether a reduced sweep solves a matrix at each node, and keeps them all. */
  boolean keepsMatrices() {
    return Memory.keeps(nodes, unknowns);
  }

  /** Where the reduced sweep solves the whole matrix. */
  double[] snapshots() {
    return BandInterpolation.nodes(lowest(), highest(), solves);
  }

  BandInterpolation interpolation() {
    return new BandInterpolation(lowest(), highest(), nodes, diameter);
  }

  private double lowest() {
    return wavenumber(frequencies.get(0));
  }

  private double highest() {
    return wavenumber(frequencies.get(frequencies.size() - 1));
  }

  double seconds() {
    double square = (double) unknowns * unknowns;
    double fills = solves + NODE_SHARE * nodes;
    return SETUP_SECONDS * unknowns
        + square * (fills * FILL_SECONDS + solves * SOLVE_SECONDS * unknowns);
  }

  /** Enough, with their slopes, to follow echoes that have crossed the horn three times. */
  private static int solvesFor(double range, double diameter, Resolution resolution) {
    double radians = FreeSpace.wavenumber(range) * diameter / 4;
    return (int) Math.ceil(0.9 * radians + 1 + 0.8 * resolution.order());
  }

  /** Enough to follow exp(−jk(R − D / 2)) over the range, for any R up to the diameter D. */
  private static int nodesFor(double range, double diameter, Resolution resolution) {
    double radians = FreeSpace.wavenumber(range) * diameter / 4;
    return (int)
        Math.ceil(
            radians
                + (0.9 + 0.45 * resolution.order()) * Math.cbrt(radians)
                + 0.7
                + 0.7 * resolution.order());
  }
}
