package org.temhorn.physics.internal.fast;

import java.util.List;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.line.Line;

/** Cuts a plate into exponential tapers, with fringing, measured along the plate. */
final class FlaredLine {
  /** How much the gap or the width may change within one section. */
  private static final double LARGEST_CHANGE = 0.25;

  /** An edge that is steeper is a step, whose corners carry little current. */
  private static final double STEEPEST_EDGE = 4;

  private FlaredLine() {}

  static void build(UnrolledPlate plate, Line line) {
    List<Station> stations = plate.stations();
    double impedance = StripTable.impedance(plate.port().width(), plate.port().gap());
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      double length = plate.pathAt(i) - plate.pathAt(i - 1);
      double opening = to.gap() - from.gap();
      double widening = to.width() - from.width();
      double gap = from.gap();
      double width = from.width();
      double done = 0;
      double drag = drag(widening / (2 * length));
      while (done < 1) {
        double rate = Math.max(Math.abs(opening) / gap, Math.abs(widening) / width);
        double next = Math.min(1, done + Math.max(LARGEST_CHANGE / rate, 1e-9));
        double lastGap = gap;
        gap = next * to.gap() + (1 - next) * from.gap();
        width = next * to.width() + (1 - next) * from.width();
        double nextImpedance = StripTable.impedance(width, gap);
        // A taper stops reflecting as a line once the plates are a wavelength apart.
        line.addTaper(
            (next - done) * length * drag,
            drag,
            logRatio(nextImpedance, impedance),
            (gap + lastGap) / 2);
        impedance = nextImpedance;
        done = next;
      }
    }
  }

  /**
   * The factor on a facet's delay and impedance. Where the edges spread, current must flow sideways
   * too, which adds a third of their slope squared to the inductance.
   */
  private static double drag(double edgeSlope) {
    double slope = edgeSlope > 0 ? Math.min(edgeSlope, STEEPEST_EDGE) : 0;
    return Math.sqrt(Math.sqrt(1 + slope * slope / 3));
  }

  /** ln(a / b) by its series, for values within a factor of two. */
  private static double logRatio(double a, double b) {
    double x = (a - b) / (a + b);
    return 2 * x * (1 + x * x * (1.0 / 3 + x * x * (1.0 / 5 + x * x * (1.0 / 7))));
  }
}
