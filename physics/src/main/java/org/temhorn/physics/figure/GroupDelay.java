package org.temhorn.physics.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;

/** The group delay of the boresight field, from the phase steps between neighbouring beams. */
public final class GroupDelay {
  private GroupDelay() {}

  /** The delay between each beam within a band and the next, in seconds, up to a constant. */
  public static double[] between(List<Beam> beams, Band band) {
    List<Beam> within = beams.stream().filter(beam -> band.contains(beam.frequency())).toList();
    double[] delays = new double[Math.max(0, within.size() - 1)];
    double shortestStep = (band.high() - band.low()) / Math.max(1, 4 * delays.length);
    int count = 0;
    int from = 0;
    for (int to = 1; to < within.size(); to++) {
      double step = within.get(to).frequency() - within.get(from).frequency();
      // Across a very short step, the phase difference is mostly rounding error.
      if (step >= shortestStep) {
        double turn =
            Math.IEEEremainder(
                within.get(to).boresightPhase() - within.get(from).boresightPhase(), 2 * Math.PI);
        delays[count++] = -turn / (2 * Math.PI * step);
        from = to;
      }
    }
    return Arrays.copyOf(delays, count);
  }

  static double ripple(List<Beam> beams, Band band) {
    DoubleSummaryStatistics delays = Arrays.stream(between(beams, band)).summaryStatistics();
    return delays.getCount() == 0 ? 0 : delays.getMax() - delays.getMin();
  }
}
