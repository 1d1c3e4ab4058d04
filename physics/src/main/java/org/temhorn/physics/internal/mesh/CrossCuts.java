package org.temhorn.physics.internal.mesh;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Cuts rows lengthwise, finer toward the side edge where the current is singular. A narrow row's
 * cuts are a subset of a wider row's, so that current can pass from one to the next.
 */
final class CrossCuts {
  private static final double EDGE_CELL_OVER_CELL_SIZE = 0.45;

  private final double cellSize;
  private final double[] zones;
  private final int[] finestCounts;

  CrossCuts(double widestHalf, double cellSize, MeshDensity density) {
    this.cellSize = cellSize;
    int count = density.gradedCells();
    double edge =
        Math.min(
            Math.pow(MeshDensity.GRADING, 1 - count),
            EDGE_CELL_OVER_CELL_SIZE
                * Math.pow(MeshDensity.GRADING / 2, 3 - count)
                * cellSize
                / widestHalf);
    zones = new double[count + 1];
    for (int i = 0; i < count; i++) {
      zones[i] = 1 - Math.pow(edge, i / (count - 1.0));
    }
    zones[count] = 1;
    finestCounts = new int[count];
    Arrays.setAll(finestCounts, i -> MeshPlan.pieces(span(i) * widestHalf / cellSize));
  }

  /** From 0 at the centre line to 1 at the edge. */
  double[] of(double halfWidth) {
    DoubleStream.Builder cuts = DoubleStream.builder();
    for (int zone = 0; zone < finestCounts.length; zone++) {
      int count = finestCounts[zone];
      double step = span(zone) / count;
      int stride = 1;
      while (stride < count && Math.min(2 * stride, count) * step * halfWidth <= cellSize) {
        stride *= 2;
      }
      for (int i = 0; i < count; i += stride) {
        cuts.add(zones[zone] + i * step);
      }
    }
    return cuts.add(1).build().toArray();
  }

  private double span(int zone) {
    return zones[zone + 1] - zones[zone];
  }
}
