package org.temhorn.optimizer.internal.score;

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

  private static final int BISECTIONS = 22;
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
}
