package org.temhorn.physics.internal.mesh;

import java.util.BitSet;
import java.util.List;
import org.temhorn.physics.geometry.Station;

/**
 * Picks the stations that the mesh must keep, by Douglas and Peucker's splitting. A table of a
 * thousand stations then costs no more than its shape needs.
 */
final class Corners {
  /** What is left of a straight line after its table was rounded. */
  private static final double STRAIGHT = 5e-4;

  private Corners() {}

  static int[] of(List<Station> stations, double cellSize, MeshDensity density) {
    BitSet kept = new BitSet();
    kept.set(0);
    kept.set(stations.size() - 1);
    for (int from = 0; from < stations.size() - 1; ) {
      int to = kept.nextSetBit(from + 1);
      Station start = stations.get(from);
      Station end = stations.get(to);
      int furthest = from;
      double largest = 0;
      for (int i = from + 1; i < to; i++) {
        double error = error(start, end, stations.get(i), cellSize);
        if (error > largest) {
          largest = error;
          furthest = i;
        }
      }
      boolean isOneRow = start.pathTo(end) <= density.rowLength(cellSize, start.gap());
      if (largest <= (isOneRow ? density.shapeTolerance() : STRAIGHT)) {
        from = to;
      } else {
        kept.set(furthest);
      }
    }
    return kept.stream().toArray();
  }

  /** Against the dimension itself, but never against more than a wavelength or so. */
  private static double error(Station start, Station end, Station station, double cellSize) {
    double rise = (end.gap() - start.gap()) / 2;
    double run = end.z() - start.z();
    double along =
        ((station.gap() - start.gap()) / 2 * rise + (station.z() - start.z()) * run)
            / (rise * rise + run * run);
    Station onChord = start.toward(end, Math.max(0, Math.min(1, along)));
    return Math.max(
        2 * onChord.pathTo(station) / Math.min(station.gap(), 8 * cellSize),
        Math.abs(onChord.width() - station.width()) / Math.min(station.width(), 8 * cellSize));
  }
}
