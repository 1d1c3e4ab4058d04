package org.temhorn.physics.figure;

import java.util.List;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Cut;

/** The highest level away from boresight, over every plane that a beam has. */
final class OffAxis {
  private OffAxis() {}

  /** In dB against boresight, of the directions at least this angle from it. */
  static double level(AssemblyBeam beam, double beyond) {
    if (!beam.beam().hasBackLobe()) {
      return Double.NaN;
    }
    List<Cut> halves = beam.halfCuts();
    double highest = highestAround(halves, beyond);
    double step = halves.get(0).step();
    for (int i = (int) (beyond / step) + 1; i < halves.get(0).size(); i++) {
      highest = Math.max(highest, highestAround(halves, i * step));
    }
    return Lobes.decibels(highest / beam.beam().directivity());
  }

  /** On one cone about boresight. A parabola finds each peak between the planes. */
  private static double highestAround(List<Cut> halves, double angle) {
    double[] levels = halves.stream().mapToDouble(cut -> cut.directivityAt(angle)).toArray();
    double highest = Math.max(levels[0], levels[levels.length - 1]);
    boolean hasObliquePlanes = levels.length > 3;
    for (int i = 1; i < levels.length - 1; i++) {
      double rise = levels[i] - levels[i - 1];
      double fall = levels[i] - levels[i + 1];
      boolean isPeak = hasObliquePlanes && rise > 0 && fall > 0;
      highest =
          Math.max(
              highest, levels[i] + (isPeak ? Math.pow(rise - fall, 2) / (8 * (rise + fall)) : 0));
    }
    return highest;
  }
}
