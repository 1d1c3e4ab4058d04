package org.temhorn.optimizer.internal.score;

import java.util.Optional;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Response;

/** A beamwidth jumps when a shoulder crosses half power. These are the two defences. */
final class Beamwidths {
  private static final double ABOVE_HALF_POWER = Math.pow(10, -0.25);
  private static final double BELOW_HALF_POWER = Math.pow(10, -0.35);

  /** A Gaussian beam is 1.18 times as wide at -3.5 dB as at -2.5 dB. */
  private static final double SHOULDER_RATIO = 1.4;

  private Beamwidths() {}

  static boolean isBeamwidth(Figure figure) {
    return figure == Figure.BEAMWIDTH_H || figure == Figure.BEAMWIDTH_E;
  }

  static Cut cut(Figure beamwidth, Beam beam) {
    return beamwidth == Figure.BEAMWIDTH_H ? beam.hPlane() : beam.ePlane();
  }

  /** The lowest level between the cut's peak and an angle, in dB above half of that peak. */
  static double levelAboveHalfPower(Cut cut, double angle) {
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

  /** A warning if half a decibel would change this required beamwidth greatly. */
  static Optional<String> shoulder(Requirement requirement, Response response) {
    Optional<String> warning = Optional.empty();
    double worst = SHOULDER_RATIO;
    for (Beam beam : response.beams()) {
      if (isBeamwidth(requirement.figure()) && requirement.band().contains(beam.frequency())) {
        Cut cut = cut(requirement.figure(), beam);
        double narrow = Lobes.widthAt(cut, ABOVE_HALF_POWER);
        double wide = Lobes.widthAt(cut, BELOW_HALF_POWER);
        boolean bothAllowed =
            requirement.limit().margin(narrow) >= 0 && requirement.limit().margin(wide) >= 0;
        if (wide > worst * narrow && !bothAllowed) {
          worst = wide / narrow;
          warning =
              Optional.of(
                  requirement.figure().key()
                      + " rests on a shoulder at "
                      + Wording.band(Band.at(beam.frequency()))
                      + ": the beam is "
                      + Wording.value(requirement.figure(), narrow)
                      + " wide at -2.5 dB and "
                      + Wording.value(requirement.figure(), wide)
                      + " at -3.5 dB, so a small error can move it far");
        }
      }
    }
    return warning;
  }
}
