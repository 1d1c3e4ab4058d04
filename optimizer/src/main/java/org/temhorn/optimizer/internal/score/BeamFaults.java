package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;

/** Finds what a user would not expect of a beam, and the line of a spec that forbids it. */
final class BeamFaults {

  private static final double SPLIT = 1;
  private static final double SQUINT = Math.toRadians(10);
  private static final double BACK_LOBE = -10;
  private static final double SIDE_LOBE = -6;

  /** A Gaussian beam is 1.18 times as wide at -3.5 dB as at -2.5 dB. */
  private static final double SHOULDER_RATIO = Beamwidths.OUTER / Beamwidths.INNER;

  /** A line against a shoulder holds the beam this far either side of its frequency. */
  private static final double NEARBY = 0.07;

  private final AssemblySpec spec;
  private final List<AssemblyBeam> beams;
  private final List<BeamFault> faults = new ArrayList<>();

  private BeamFaults(AssemblySpec spec, List<AssemblyBeam> beams) {
    this.spec = spec;
    this.beams = beams;
  }

  /** Without the response, only a broken guard against a shoulder is known. */
  static List<BeamFault> of(Scorer scorer, Findings findings, Optional<AssemblyResponse> response) {
    BeamFaults found =
        new BeamFaults(scorer.spec(), response.map(AssemblyResponse::beams).orElse(List.of()));
    found.addExcess(
        BeamFault.Kind.SPLIT_BEAM, Figure.BORESIGHT_DIP, SPLIT, "boresight lies %s below the peak");
    found.addExcess(BeamFault.Kind.SQUINT, Figure.SQUINT, SQUINT, "the beam points %s off axis");
    found.addExcess(BeamFault.Kind.BACK_LOBE, Figure.BACK_LOBE, BACK_LOBE, "the back lobe is %s");
    found.addExcess(BeamFault.Kind.SIDE_LOBE, Figure.SIDE_LOBE, SIDE_LOBE, "a side lobe is %s");
    double[] doubts = findings.doubts(scorer);
    for (Figure figure : List.of(Figure.BEAMWIDTH_H, Figure.BEAMWIDTH_E)) {
      Optional<Reading> broken =
          scorer.bounds().stream()
              .filter(bound -> bound.reading().figure() == figure)
              .filter(bound -> bound.reading().probe() instanceof Probe.Shoulder)
              .filter(bound -> findings.readings()[bound.index()] + doubts[bound.index()] > 0)
              .map(Bound::reading)
              .findFirst();
      broken.ifPresentOrElse(found::addBrokenGuard, () -> found.addShoulder(figure));
    }
    return found.faults;
  }

  /** A lobe that the spec itself bounds is no surprise. */
  private void addExcess(BeamFault.Kind kind, Figure figure, double most, String words) {
    boolean isLobe = figure == Figure.BACK_LOBE || figure == Figure.SIDE_LOBE;
    Optional<AssemblyBeam> worst =
        beams.stream()
            .filter(beam -> spec.band().contains(beam.frequency()))
            .filter(beam -> !(isLobe && isRequired(figure, beam)) && figure.of(beam) > most)
            .max(Comparator.comparingDouble(figure::of));
    worst.ifPresent(
        beam ->
            faults.add(
                new BeamFault(
                    kind,
                    beam.frequency(),
                    words.replace("%s", Wording.value(figure, figure.of(beam)))
                        + at(beam.frequency()),
                    figure.key() + ": {max: " + Wording.value(figure, most) + "}",
                    false)));
  }

  private void addBrokenGuard(Reading shoulder) {
    Optional<AssemblyBeam> worst =
        beams.stream()
            .filter(beam -> shoulder.band().contains(beam.frequency()))
            .max(Comparator.comparingDouble(shoulder::of));
    double frequency = worst.map(AssemblyBeam::frequency).orElse(shoulder.band().low());
    String message =
        worst
            .map(beam -> shoulderMessage(shoulder.figure(), beam))
            .orElse(shoulder.figure().key() + " rests on a shoulder");
    String line = "side_lobe: {max: " + Wording.value(Figure.SIDE_LOBE, SIDE_LOBE) + "}";
    faults.add(
        new BeamFault(
            BeamFault.Kind.SHOULDER,
            frequency,
            message,
            worst.map(beam -> shoulderLine(shoulder.figure(), beam)).orElse(line),
            true));
  }

  /** The worst where the beamwidth is required, or else the worst anywhere. */
  private void addShoulder(Figure figure) {
    ToDoubleFunction<AssemblyBeam> ratio =
        beam ->
            width(figure, beam, Beamwidths.BELOW_HALF_POWER)
                / width(figure, beam, Beamwidths.ABOVE_HALF_POWER);
    beams.stream()
        .filter(beam -> ratio.applyAsDouble(beam) > SHOULDER_RATIO)
        .max(
            Comparator.<AssemblyBeam, Boolean>comparing(beam -> isRequired(figure, beam))
                .thenComparingDouble(ratio))
        .ifPresent(
            beam ->
                faults.add(
                    new BeamFault(
                        BeamFault.Kind.SHOULDER,
                        beam.frequency(),
                        shoulderMessage(figure, beam),
                        shoulderLine(figure, beam),
                        false)));
  }

  private static String shoulderMessage(Figure figure, AssemblyBeam beam) {
    return figure.key()
        + " rests on a shoulder"
        + at(beam.frequency())
        + ": the beam is "
        + Wording.value(figure, width(figure, beam, Beamwidths.ABOVE_HALF_POWER))
        + " wide at -2.5 dB and "
        + Wording.value(figure, width(figure, beam, Beamwidths.BELOW_HALF_POWER))
        + " at -3.5 dB, so a small error can move it far";
  }

  private String shoulderLine(Figure figure, AssemblyBeam beam) {
    double narrow = width(figure, beam, Beamwidths.ABOVE_HALF_POWER);
    double most = Math.toRadians(5 * Math.ceil(Math.toDegrees(Beamwidths.OUTER * narrow) / 5));
    Band span = spec.span();
    Band nearby =
        new Band(
            Math.max(span.low(), (1 - NEARBY) * beam.frequency()),
            Math.min(span.high(), (1 + NEARBY) * beam.frequency()));
    return figure.key()
        + ": {max: "
        + Wording.value(figure, most)
        + ", at: "
        + Wording.band(nearby)
        + "}";
  }

  private boolean isRequired(Figure figure, AssemblyBeam beam) {
    return spec.conditions().stream()
        .map(Condition::requirement)
        .anyMatch(each -> each.figure() == figure && each.band().contains(beam.frequency()));
  }

  private static double width(Figure figure, AssemblyBeam beam, double decibels) {
    return Beamwidths.widthAt(Beamwidths.cut(figure, beam.beam()), decibels);
  }

  private static String at(double frequency) {
    return " at " + Wording.band(Band.at(frequency));
  }
}
