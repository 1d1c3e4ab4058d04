package org.temhorn.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Reflection;

/** Writes what the pages draw of a horn: its figures by frequency, and its cuts. */
final class CurveData {
  /** The figures that have a value at each beam's frequency. */
  static final List<Figure> OF_BEAM =
      Stream.of(Figure.values()).filter(figure -> figure.source() == Figure.Source.BEAM).toList();

  private static final double DEEPEST_LEVEL = 60;
  private static final int DEEPEST_CODE = 255;
  private static final int MOST_ANGLE_STEPS = 720;

  private CurveData() {}

  static void match(PageData data, Reflection reflection, List<Figure> figures) {
    data.key("ghz").series(reflection.size(), i -> data.gigahertz(reflection.frequency(i)));
    matchFigures(data, reflection, figures);
  }

  static void matchFigures(PageData data, Reflection reflection, List<Figure> figures) {
    for (Figure figure : figures) {
      data.key(figure.key())
          .series(
              reflection.size(), i -> data.number(figure.ofReflection(reflection.magnitude(i)), 2));
    }
  }

  static void beams(PageData data, List<AssemblyBeam> beams, List<Figure> figures) {
    data.key("ghz").list(beams, beam -> data.gigahertz(beam.frequency()));
    beamFigures(data, beams, figures);
  }

  static void beamFigures(PageData data, List<AssemblyBeam> beams, List<Figure> figures) {
    for (Figure figure : figures) {
      data.key(figure.key())
          .list(beams, beam -> data.number(figure.unit().fromSi(figure.of(beam)), 2));
    }
  }

  /**
   * Both cuts as one byte an angle: the square root of the depth below the peak, so that the steps
   * are 0.1 dB at half power and 0.4 dB at 40 dB down. polar.js reads them back.
   *
   * @param stride 1 keeps every angle of the cut, 2 every second one
   */
  static void cuts(PageData data, Beam beam, int stride) {
    Cut h = beam.hPlane();
    Cut e = beam.ePlane();
    double peak = Math.max(Lobes.highest(h), Lobes.highest(e));
    int steps = Math.min(Math.max((h.size() - 1) / stride, 90), MOST_ANGLE_STEPS);
    data.key("ghz").gigahertz(beam.frequency()).key("peak").number(Lobes.decibels(peak), 2);
    data.key("h").text(packed(h, peak, steps)).key("e").text(packed(e, peak, steps));
    if (!e.isSymmetric()) {
      data.key("eOpposite").text(packed(e.opposite(), peak, steps));
    }
  }

  /** The beams nearest to an even spread of frequencies and to some wanted ones, in order. */
  static List<AssemblyBeam> spread(List<AssemblyBeam> beams, int count, List<Double> wanted) {
    if (beams.size() <= count) {
      return beams;
    }
    List<Double> frequencies = new ArrayList<>(wanted);
    Band band = new Band(beams.get(0).frequency(), beams.get(beams.size() - 1).frequency());
    for (double frequency : band.evenly(count)) {
      frequencies.add(frequency);
    }
    return nearest(beams, frequencies);
  }

  /** The beam nearest to each frequency, once each and in order. */
  static List<AssemblyBeam> nearest(List<AssemblyBeam> beams, List<Double> frequencies) {
    double[] solved = beams.stream().mapToDouble(AssemblyBeam::frequency).toArray();
    BitSet kept = new BitSet();
    for (int i = 0; i < frequencies.size() && solved.length > 0; i++) {
      double frequency = frequencies.get(i);
      int found = Arrays.binarySearch(solved, frequency);
      int above = Math.min(found >= 0 ? found : -found - 1, solved.length - 1);
      int below = Math.max(above - 1, 0);
      kept.set(frequency - solved[below] < solved[above] - frequency ? below : above);
    }
    return kept.stream().mapToObj(beams::get).toList();
  }

  private static String packed(Cut cut, double peak, int steps) {
    byte[] codes = new byte[steps + 1];
    for (int i = 0; i <= steps; i++) {
      double depth = -Lobes.decibels(cut.directivityAt(Math.PI * i / steps) / peak);
      double fraction = Math.min(Math.max(depth / DEEPEST_LEVEL, 0), 1);
      codes[i] = (byte) Math.round(DEEPEST_CODE * Math.sqrt(fraction));
    }
    return Base64.getEncoder().encodeToString(codes);
  }
}
