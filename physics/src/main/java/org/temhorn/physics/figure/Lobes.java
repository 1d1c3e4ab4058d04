package org.temhorn.physics.figure;

import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** Reads the main beam and the other lobes off the principal cuts, round the whole circle. */
public final class Lobes {
  /** The level, in dB, that stands for "no side lobe at all". */
  public static final double NO_LOBE = -60;

  /** The back sector starts this far from boresight on each side, in radians. */
  public static final double BACK_SECTOR = Math.toRadians(150);

  private static final double FAINTEST = 1e-12;

  /** The angles between which a beam lies, from −π to π. */
  public record Edges(double lower, double upper) {
    public double width() {
      return upper - lower;
    }

    public double middle() {
      return (upper + lower) / 2;
    }
  }

  private Lobes() {}

  public static double decibels(double powerRatio) {
    return 10 / Math.log(10) * Math.log(Math.max(powerRatio, FAINTEST));
  }

  /** The index of the cut's highest sample from boresight to +180°. */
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

  /** The highest directivity round the whole circle. */
  public static double highest(Cut cut) {
    double upper = cut.directivity(peak(cut));
    Cut other = cut.opposite();
    return cut.isSymmetric() ? upper : Math.max(upper, other.directivity(peak(other)));
  }

  /** The angle between the half-power edges; a full turn if there are none. */
  public static double beamwidth(Cut cut) {
    return widthAt(cut, 0.5);
  }

  /** The angle from boresight to the middle of the half-power edges, positive toward +y. */
  public static double squint(Cut cut) {
    return cut.isSymmetric() ? 0 : edges(cut, 0.5).middle();
  }

  /** The angle between the edges at this fraction of the cut's peak. */
  public static double widthAt(Cut cut, double fraction) {
    return edges(cut, fraction).width();
  }

  /**
   * On each side of boresight, the first point beyond that side's highest level where the cut falls
   * to this fraction of its peak, or 180° if it never does. A side that lies wholly below that
   * level takes the first such point from the peak toward it.
   */
  public static Edges edges(Cut cut, double fraction) {
    int peak = peak(cut);
    if (cut.isSymmetric()) {
      double edge = fall(cut, peak, 1, fraction * cut.directivity(peak));
      return new Edges(-edge, edge);
    }
    Cut other = cut.opposite();
    int otherPeak = peak(other);
    double level = fraction * Math.max(cut.directivity(peak), other.directivity(otherPeak));
    return new Edges(
        other.directivity(otherPeak) > level
            ? -fall(other, otherPeak, 1, level)
            : fall(cut, peak, -1, level),
        cut.directivity(peak) > level
            ? fall(cut, peak, 1, level)
            : -fall(other, otherPeak, -1, level));
  }

  /** The index of the first sample in the back sector, on either side of boresight. */
  public static int backSectorStart(Cut cut) {
    return (int) Math.ceil(BACK_SECTOR / cut.step() - 1e-9);
  }

  /** The highest side lobe in one plane through boresight, in dB against boresight. */
  public static double sideLobe(Cut cut) {
    return Math.max(NO_LOBE, decibels(highestSideLobe(cut) / cut.directivity(0)));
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
    double lobe = Math.max(highestSideLobe(beam.hPlane()), highestSideLobe(beam.ePlane()));
    return Math.max(NO_LOBE, decibels(lobe / beam.directivity()));
  }

  static double boresightDip(Beam beam) {
    Cut h = beam.hPlane();
    Cut e = beam.ePlane();
    return decibels(Math.max(highest(h) / h.directivity(0), highest(e) / e.directivity(0)));
  }

  /** The angle at which the half cut first falls to a level, from a sample and in a direction. */
  private static double fall(Cut cut, int from, int direction, double level) {
    for (int i = from + direction; i >= 0 && i < cut.size(); i += direction) {
      if (cut.directivity(i) <= level) {
        double above = cut.directivity(i - direction);
        double share = (above - level) / Math.max(above - cut.directivity(i), FAINTEST);
        return cut.step() * (i - direction + direction * share);
      }
    }
    return direction > 0 ? Math.PI : 0;
  }

  private static double behind(Cut cut) {
    Cut other = cut.opposite();
    double highest = 0;
    for (int i = backSectorStart(cut); i < cut.size(); i++) {
      highest = Math.max(highest, Math.max(cut.directivity(i), other.directivity(i)));
    }
    return highest;
  }

  /** The main beam reaches past its half-power points, so ripples on its top are no side lobes. */
  private static double highestSideLobe(Cut cut) {
    Edges beam = edges(cut, 0.5);
    Cut other = cut.opposite();
    int last = backSectorStart(cut) - 1;
    double lower = beam.lower() / cut.step();
    double upper = beam.upper() / cut.step();
    double highest = 0;
    for (int i = cut.isSymmetric() ? (int) upper + 1 : -last; i <= last; i++) {
      double level = sample(cut, other, i);
      int outward = i < 0 ? -1 : 1;
      if ((i < lower || i > upper)
          && level > sample(cut, other, i - outward)
          && level >= sample(cut, other, i + outward)) {
        highest = Math.max(highest, level);
      }
    }
    return highest;
  }

  private static double sample(Cut positive, Cut negative, int index) {
    return index < 0 ? negative.directivity(-index) : positive.directivity(index);
  }
}
