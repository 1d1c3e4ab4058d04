package org.temhorn.physics.figure;

import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** Reads the main beam and the other lobes off the principal cuts. */
public final class Lobes {
  /** The level, in dB, that stands for "no side lobe at all". */
  public static final double NO_LOBE = -60;

  private static final double BACK_SECTOR = Math.toRadians(150);
  private static final double FAINTEST = 1e-12;

  private Lobes() {}

  public static double decibels(double powerRatio) {
    return 10 / Math.log(10) * Math.log(Math.max(powerRatio, FAINTEST));
  }

  /** The index of the cut's highest sample. */
  public static int peak(Cut cut) {
    int peak = 0;
    double highest = cut.directivity(0);
    for (int i = 1; i < cut.size(); i++) {
      if (cut.directivity(i) > highest) {
        highest = cut.directivity(i);
        peak = i;
      }
    }
    return peak;
  }

  /**
   * Twice the angle of the first half-power point beyond the peak; a full turn if there is none.
   */
  public static double beamwidth(Cut cut) {
    return widthAt(cut, 0.5);
  }

  /**
   * Twice the angle at which the cut first falls to this fraction of its peak, beyond that peak.
   */
  public static double widthAt(Cut cut, double fraction) {
    int peak = peak(cut);
    double level = fraction * cut.directivity(peak);
    for (int i = peak + 1; i < cut.size(); i++) {
      if (cut.directivity(i) <= level) {
        double above = cut.directivity(i - 1);
        return 2
            * cut.step()
            * (i - 1 + (above - level) / Math.max(above - cut.directivity(i), FAINTEST));
      }
    }
    return 2 * Math.PI;
  }

  static double backLobe(Beam beam) {
    return beam.hasBackLobe()
        ? decibels(Math.max(behind(beam.hPlane()), behind(beam.ePlane())) / beam.directivity())
        : Double.NaN;
  }

  static double frontToBack(Beam beam) {
    Cut cut = beam.hPlane();
    return beam.hasBackLobe()
        ? -decibels(cut.directivity(cut.size() - 1) / beam.directivity())
        : Double.NaN;
  }

  static double sideLobe(Beam beam) {
    double lobe = Math.max(sideLobe(beam.hPlane()), sideLobe(beam.ePlane()));
    return Math.max(NO_LOBE, decibels(lobe / beam.directivity()));
  }

  static double boresightDip(Beam beam) {
    Cut h = beam.hPlane();
    Cut e = beam.ePlane();
    return decibels(
        Math.max(
            h.directivity(peak(h)) / h.directivity(0), e.directivity(peak(e)) / e.directivity(0)));
  }

  private static int backSectorStart(Cut cut) {
    return (int) Math.ceil(BACK_SECTOR / cut.step() - 1e-9);
  }

  private static double behind(Cut cut) {
    double highest = 0;
    for (int i = backSectorStart(cut); i < cut.size(); i++) {
      highest = Math.max(highest, cut.directivity(i));
    }
    return highest;
  }

  /** The main beam reaches past its half-power point, so ripples on its top are no side lobes. */
  private static double sideLobe(Cut cut) {
    double highest = 0;
    for (int i = (int) (beamwidth(cut) / 2 / cut.step()) + 1; i < backSectorStart(cut); i++) {
      double level = cut.directivity(i);
      if (level > cut.directivity(i - 1) && level >= cut.directivity(i + 1)) {
        highest = Math.max(highest, level);
      }
    }
    return highest;
  }
}
