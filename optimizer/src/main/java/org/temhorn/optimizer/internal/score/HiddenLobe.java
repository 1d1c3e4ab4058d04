package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Cut;

/**
 * A side lobe between the two principal cuts, which {@code side_lobe} does not see.
 *
 * @param level in dB against boresight
 * @param allowed the level above which such a lobe is a fault
 * @param angle from boresight
 */
record HiddenLobe(AssemblyBeam beam, double level, double allowed, double angle) {
  /** In dB: how far the planes between the cuts may exceed what the spec asks of the cuts. */
  private static final double LEEWAY = 2.5;

  /** In dB: a lobe nearer than this to those in the cuts tells the user nothing new. */
  private static final double CLEARLY = 1;

  /**
   * The advised limit starts this many degrees, and up to twice as many, inside the lobe's peak.
   */
  private static final double INSIDE = 5;

  /** In each of the band's beams that has oblique cuts, those that are faults. */
  static List<HiddenLobe> in(AssemblySpec spec, List<AssemblyBeam> beams) {
    List<AssemblyBeam> inBand =
        beams.stream().filter(beam -> spec.band().contains(beam.frequency())).toList();
    double inCuts = inBand.stream().mapToDouble(Figure.SIDE_LOBE::of).max().orElse(Lobes.NO_LOBE);
    List<HiddenLobe> lobes = new ArrayList<>();
    for (AssemblyBeam beam : inBand) {
      double asked = asked(spec, beam.frequency(), inCuts);
      boolean isAsked = Double.isFinite(asked);
      double allowed =
          isAsked
              ? Math.max(asked, Math.min(BeamFaults.SIDE_LOBE, asked + LEEWAY))
              : BeamFaults.SIDE_LOBE;
      double known = isAsked ? Figure.SIDE_LOBE.of(beam) : inCuts;
      for (Cut cut : beam.obliqueCuts()) {
        double level = Lobes.sideLobe(cut);
        if (level > allowed && level > known + CLEARLY) {
          lobes.add(new HiddenLobe(beam, level, allowed, angleOf(cut, level)));
        }
      }
    }
    return lobes.stream().filter(lobe -> !lobe.isLimitedBy(spec)).toList();
  }

  String message() {
    return "a side lobe between the two principal cuts is %s%s, %s deg off axis; in the cuts, which are all that side_lobe reads, the highest there is %s"
        .formatted(
            Wording.value(Figure.SIDE_LOBE, level),
            Wording.at(beam.frequency()),
            Math.round(Math.toDegrees(angle)),
            Wording.value(Figure.SIDE_LOBE, Figure.SIDE_LOBE.of(beam)));
  }

  /** From the lowest frequency with such a lobe upward. Further down, the main beam is too wide. */
  Remedy remedy(AssemblySpec spec, List<HiddenLobe> all) {
    double lowest = all.stream().mapToDouble(lobe -> lobe.beam.frequency()).min().orElseThrow();
    double nearest = all.stream().mapToDouble(HiddenLobe::angle).min().orElseThrow();
    double beyond = INSIDE * Math.max(1, Math.floor(Math.toDegrees(nearest) / INSIDE) - 1);
    return Remedy.offAxis(
            spec,
            Math.floor(2 * allowed) / 2,
            Math.toRadians(beyond),
            Remedy.around(spec, lowest, spec.band().high()))
        .withRoomForLowLobes(spec);
  }

  /** The lowest side lobe that the spec requires here or, as an objective, has reached. */
  private static double asked(AssemblySpec spec, double frequency, double reached) {
    boolean isAim =
        spec.aims().stream().anyMatch(aim -> aim.objective().figure() == Figure.SIDE_LOBE);
    return SpecAdvice.stated(spec, Figure.SIDE_LOBE).stream()
        .map(Condition::requirement)
        .filter(requirement -> requirement.band().contains(frequency))
        .mapToDouble(requirement -> requirement.limit().high())
        .reduce(
            isAim ? Math.min(reached, BeamFaults.SIDE_LOBE) : Double.POSITIVE_INFINITY, Math::min);
  }

  /** A lobe that the spec's own off-axis level bounds is no surprise. */
  private boolean isLimitedBy(AssemblySpec spec) {
    return SpecAdvice.stated(spec, Figure.OFF_AXIS_LEVEL).stream()
        .anyMatch(
            each ->
                each.requirement().band().contains(beam.frequency())
                    && each.beyond().orElseThrow() <= angle);
  }

  /** Of the peak, on either side of boresight, whose level is nearest to this. */
  private static double angleOf(Cut cut, double level) {
    double angle = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (Cut half : List.of(cut, cut.opposite())) {
      for (int i = 1; i < Lobes.backSectorStart(half); i++) {
        double peak = half.directivity(i);
        double off = Math.abs(Lobes.decibels(peak / half.directivity(0)) - level);
        if (peak > half.directivity(i - 1) && peak >= half.directivity(i + 1) && off < nearest) {
          nearest = off;
          angle = i * half.step();
        }
      }
    }
    return angle;
  }
}
