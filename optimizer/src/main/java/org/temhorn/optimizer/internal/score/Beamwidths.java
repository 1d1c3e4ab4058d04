package org.temhorn.optimizer.internal.score;

import java.util.function.DoubleConsumer;
import org.apache.commons.math3.util.MathUtils;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** A beamwidth jumps when a shoulder crosses half power. These measures do not. */
final class Beamwidths {

  /** A sound beam has fallen this far, in dB, by {@link #OUTER} times its half-power angle. */
  static final double BELOW_HALF_POWER = -3.5;

  /** And it is still above this at {@link #INNER} times that angle. */
  static final double ABOVE_HALF_POWER = -2.5;

  // A Gaussian beam is at -4.3 dB and -2.2 dB there.
  static final double OUTER = 1.2;
  static final double INNER = 0.85;

  /** In dB: the levels over which an edge is averaged. */
  private static final double LEVEL_SPAN = 0.5;

  /** Of a Gaussian beam about 90° wide. */
  private static final double SQUINT_PER_DECIBEL = Math.toRadians(4);

  private static final int BISECTIONS = 26;
  private static final double DEEPEST = -40;

  private Beamwidths() {}

  static boolean isBeamwidth(Figure figure) {
    return figure == Figure.BEAMWIDTH_H || figure == Figure.BEAMWIDTH_E;
  }

  static Cut cut(Figure beamwidth, Beam beam) {
    return beamwidth == Figure.BEAMWIDTH_H ? beam.hPlane() : beam.ePlane();
  }

  /** Between the points that lie so many decibels from the peak. */
  static double widthAt(Cut cut, double decibels) {
    return Lobes.widthAt(cut, Math.pow(10, decibels / 10));
  }

  /** The level at which the beam is this wide, in dB above half of its peak. */
  static double levelAboveHalfPower(Cut cut, double width) {
    if (cut.isSymmetric()) {
      return symmetricLevel(cut, width / 2);
    }
    double wider = DEEPEST;
    double narrower = 0;
    for (int i = 0; i < BISECTIONS; i++) {
      double level = (wider + narrower) / 2;
      if (widthAt(cut, level) > width) {
        wider = level;
      } else {
        narrower = level;
      }
    }
    return wider + Lobes.decibels(2);
  }

  /** The lowest level between the cut's peak and an angle. */
  private static double symmetricLevel(Cut cut, double angle) {
    int peak = Lobes.peak(cut);
    double place = angle / cut.step();
    int before = Math.min((int) place, cut.size() - 2);
    double lowest =
        cut.directivity(before)
            + (place - before) * (cut.directivity(before + 1) - cut.directivity(before));
    if (place < peak) {
      // The beam peaks further out. Mirroring the level leaves a slope that leads back.
      return Lobes.decibels(2 * cut.directivity(peak) / lowest);
    }
    for (int i = peak; i <= before; i++) {
      lowest = Math.min(lowest, cut.directivity(i));
    }
    return Lobes.decibels(2 * lowest / cut.directivity(peak));
  }

  /**
   * By how many decibels the cut comes too near half power, well outside or well inside its edges.
   * Only the angles count at which an edge would break the limit.
   */
  static double shoulder(Cut cut, Limit limit) {
    Lobes.Edges edges = Lobes.edges(cut, 0.5);
    double half = edges.width() / 2;
    double peak = Lobes.highest(cut);
    double excess = BELOW_HALF_POWER;
    double outer = Math.max(OUTER * half, limit.high() / 2);
    double inner = Math.min(INNER * half, limit.low() / 2);
    for (int side = -1; side <= 1; side += 2) {
      double middle = edges.middle();
      for (int i = 0; side * middle + outer + i * cut.step() < Lobes.BACK_SECTOR; i++) {
        double level = cut.directivityAt(middle + side * (outer + i * cut.step()));
        excess = Math.max(excess, Lobes.decibels(level / peak) - BELOW_HALF_POWER);
      }
      for (int i = 0; i * cut.step() < inner; i++) {
        double level = cut.directivityAt(middle + side * (inner - i * cut.step()));
        excess = Math.max(excess, ABOVE_HALF_POWER - Lobes.decibels(level / peak));
      }
    }
    return excess;
  }

  /**
   * The same direction by direction. The half-power angle is held within the limit, so that these
   * do not jump when it does.
   */
  static void addShoulders(Cut cut, Limit limit, double step, DoubleConsumer into) {
    double[] sides = {meanEdge(cut, 1, -0.25), meanEdge(cut, -1, -0.25)};
    double middle = (sides[0] - sides[1]) / 2;
    double half = Math.max(limit.low() / 2, Math.min((sides[0] + sides[1]) / 2, limit.high() / 2));
    double peak = Lobes.highest(cut);
    double outer = Math.max(OUTER * half, limit.high() / 2);
    double inner = Math.min(INNER * half, limit.low() / 2);
    int outside = (int) Math.ceil(Math.max(0, Lobes.BACK_SECTOR - limit.high() / 2) / step);
    int inside = (int) Math.ceil(Math.max(0, limit.low() / 2) / step);
    into.accept(BELOW_HALF_POWER);
    for (int side = cut.isSymmetric() ? 1 : -1; side <= 1; side += 2) {
      double from = Math.min(side * middle + outer, Lobes.BACK_SECTOR);
      for (int i = 0; i < outside; i++) {
        double angle = from + (Lobes.BACK_SECTOR - from) * i / outside;
        into.accept(Lobes.decibels(cut.directivityAt(side * angle) / peak) - BELOW_HALF_POWER);
      }
      for (int i = 0; i < inside; i++) {
        double angle = MathUtils.normalizeAngle(middle + side * inner * (inside - i) / inside, 0);
        into.accept(ABOVE_HALF_POWER - Lobes.decibels(cut.directivityAt(angle) / peak));
      }
    }
  }

  /**
   * Stands in for the squint toward one side, which jumps when a shoulder crosses half power. It is
   * the limit where that side's level is half power at the angle that the limit allows its edge,
   * and rises with that level as a Gaussian beam's squint would.
   */
  static double squintToward(Cut whole, int side, double limit) {
    Cut cut = side > 0 ? whole : whole.opposite();
    double allowed = Math.min(2 * limit + meanEdge(whole, -side, -LEVEL_SPAN / 2), Math.PI);
    double lowest = cut.directivityAt(allowed);
    for (int i = firstPeak(cut, Lobes.highest(cut) / 2); i * cut.step() < allowed; i++) {
      lowest = Math.min(lowest, cut.directivity(i));
    }
    return limit + SQUINT_PER_DECIBEL * Lobes.decibels(2 * lowest / Lobes.highest(cut));
  }

  /** The same with no limit in sight: from edges that are averaged over a span of levels. */
  static double squintToward(Cut cut, int side) {
    return (meanEdge(cut, side, -LEVEL_SPAN / 2) - meanEdge(cut, -side, -LEVEL_SPAN / 2)) / 2;
  }

  /** The highest sample of the first lobe above a level. */
  private static int firstPeak(Cut cut, double level) {
    int peak = 0;
    for (int i = 1;
        i < cut.size() && (cut.directivity(i) > level || cut.directivity(peak) < level);
        i++) {
      peak = cut.directivity(i) > cut.directivity(peak) ? i : peak;
    }
    return peak;
  }

  /**
   * The edge of one side's first lobe above half power, averaged over a span of levels.
   *
   * @param lowest level of that span, in dB above half power
   */
  private static double meanEdge(Cut whole, int side, double lowest) {
    Cut cut = side > 0 ? whole : whole.opposite();
    double low = Lobes.highest(cut) / 2 * Math.pow(10, lowest / 10);
    double span = low * (Math.pow(10, LEVEL_SPAN / 10) - 1);
    int peak = firstPeak(cut, low);
    double above = (cut.directivity(peak) - low) / span;
    double samples = peak * Math.max(0, Math.min(above, 1));
    for (int i = peak + 1; i < cut.size() && above > 0; i++) {
      double next = Math.min(above, (cut.directivity(i) - low) / span);
      samples +=
          above - next < 1e-9
              ? Math.min(above, 1)
              : (rampIntegral(above) - rampIntegral(next)) / (above - next);
      above = next;
    }
    return samples * cut.step();
  }

  /** Of the function that rises from 0 to 1 between 0 and 1. */
  private static double rampIntegral(double x) {
    return x < 0 ? 0 : x < 1 ? x * x / 2 : x - 0.5;
  }
}
