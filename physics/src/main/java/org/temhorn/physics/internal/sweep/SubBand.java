package org.temhorn.physics.internal.sweep;

import java.util.List;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.mesher.MeshPlan;

/**
 * Frequencies that share one mesh, cut for the highest of them.
 *
 * @param solves the whole matrices that are factored
 * @param nodes the reduced matrices that are interpolated; 0 if each frequency is solved directly
 */
record SubBand(
    List<Double> frequencies,
    MeshPlan plan,
    long unknowns,
    double diameter,
    int solves,
    int nodes) {
  /** A horn of less than this many radians across is solved as if it had this many. */
  private static final double LEAST_SIZE = 0.02;

  // Rough costs on one current core, for the estimate of time and for progress.
  private static final double SETUP_SECONDS = 8e-5;
  private static final double FILL_SECONDS = 4.5e-8;
  private static final double SOLVE_SECONDS = 2.1e-11;

  /** A projected matrix's time beside a whole one's. It decides where a sweep is reduced. */
  private static final double NODE_SHARE = 0.3;

  /** The wavenumber at which a frequency's matrix is filled. */
  double wavenumber(double frequency) {
    return Math.max(LEAST_SIZE / diameter, FreeSpace.wavenumber(frequency));
  }

  /** Whether the horn is so small at the lowest frequency that currents keep their static shape. */
  boolean beginsStatic() {
    return FreeSpace.wavenumber(frequencies.get(0)) <= LEAST_SIZE / diameter;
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
}
