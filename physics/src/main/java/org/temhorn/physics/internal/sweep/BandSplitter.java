package org.temhorn.physics.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.internal.patch.BodyMesh;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.response.Sampling;

/** Splits a band into sub-bands, and decides how often each is solved in full. */
record BandSplitter(Assembly assembly, Symmetry symmetry, Resolution resolution) {
  /** Above this size, a coarser mesh for the lower frequencies may repay its set-up. */
  private static final int LARGE = 1100;

  private static final double RATIO_WHEN_LARGE = 1.45;

  /**
   * Thick sheet and small bodies add unknowns that a longer wave does not save. With them, the next
   * mesh down must be smaller than this share.
   */
  private static final double WORTH_REMESHING = 0.6;

  /** The matrix's inductive part grows as k², and would be lost in a wider interpolation. */
  private static final double WIDEST_RATIO = 8;

  private static final int MOST_NODES = 40;

  /** From the top of the band down. */
  List<SubBand> split(Sampling sampling) {
    double[] rising =
        DoubleStream.concat(
                Arrays.stream(sampling.matchFrequencies()),
                Arrays.stream(sampling.beamFrequencies()))
            .sorted()
            .distinct()
            .toArray();
    List<SubBand> bands = new ArrayList<>();
    for (int end = rising.length; end > 0; ) {
      SubBand band = highest(Arrays.copyOf(rising, end));
      bands.add(band);
      end -= band.frequencies().size();
    }
    return bands;
  }

  /** The sub-band that ends at the last of these frequencies. */
  private SubBand highest(double[] rising) {
    double top = rising[rising.length - 1];
    MeshPlan plan = new MeshPlan(assembly, top, resolution, symmetry);
    long unknowns = plan.mesh().unknowns();
    double diameter = plan.mesh().diameter();
    double floor = top / (paysToRemesh(rising[0], top, unknowns) ? RATIO_WHEN_LARGE : WIDEST_RATIO);
    int start = rising.length - 1;
    while (start > 0
        && rising[start - 1] >= floor
        && nodesFor(top - rising[start - 1], diameter) <= MOST_NODES) {
      start--;
    }
    double range = top - rising[start];
    BodyMesh bodies = plan.mesh().bodies();
    // A dense body's resonances magnify the interpolation's error, and each needs its own current.
    int nodes = nodesFor(range, diameter) + (int) Math.round(2.4 * Math.log(bodies.highestIndex()));
    int forResonances = (int) (bodies.resonances(FreeSpace.wavenumber(top)) / 2);
    int solves =
        Memory.keeps(nodes, unknowns)
            ? nodes
            : solvesFor(range, diameter + bodies.extraPath()) + forResonances;
    List<Double> frequencies = Arrays.stream(rising, start, rising.length).boxed().toList();
    SubBand reduced = new SubBand(frequencies, plan, unknowns, diameter, solves, nodes);
    return reduced.reductionPays(frequencies.size()) && !reduced.beginsStatic()
        ? reduced
        : new SubBand(frequencies, plan, unknowns, diameter, frequencies.size(), 0);
  }

  private boolean paysToRemesh(double lowest, double top, long unknowns) {
    double next = top / RATIO_WHEN_LARGE;
    return unknowns > LARGE
        && lowest < next
        && (assembly.isBare()
            || new MeshPlan(assembly, next, resolution, symmetry).mesh().unknowns()
                < WORTH_REMESHING * unknowns);
  }

  /** Enough, with their slopes, to follow echoes that have crossed the horn three times. */
  private int solvesFor(double range, double path) {
    double radians = FreeSpace.wavenumber(range) * path / 4;
    return (int) Math.ceil(0.9 * radians + 1 + 0.8 * resolution.order());
  }

  /** Enough to follow exp(−jk(R − D / 2)) over the range, for any R up to the diameter D. */
  private int nodesFor(double range, double diameter) {
    double radians = FreeSpace.wavenumber(range) * diameter / 4;
    return (int)
        Math.ceil(
            radians
                + (0.9 + 0.45 * resolution.order()) * Math.cbrt(radians)
                + 0.7
                + 0.7 * resolution.order());
  }
}
