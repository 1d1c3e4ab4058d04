package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;

/** Finds what a user would not expect of a beam, and the changes to the spec that rule it out. */
public final class BeamFaults {
  static final double SIDE_LOBE = -6;

  private static final double SPLIT = 1;
  private static final double SQUINT = Math.toRadians(10);
  private static final double BACK_LOBE = -10;

  /** A fault whose remedy has yet to be merged with those of the others. */
  private record Found(
      BeamFault.Kind kind, double frequency, String message, boolean failsSpec, Remedy remedy) {}

  private final AssemblySpec spec;
  private final List<AssemblyBeam> beams;
  private final List<Found> found = new ArrayList<>();

  private BeamFaults(AssemblySpec spec, List<AssemblyBeam> beams) {
    this.spec = spec;
    this.beams = beams;
  }

  /** Without the response, only a broken guard against a shoulder is known. */
  static List<BeamFault> of(Scorer scorer, Findings findings, Optional<AssemblyResponse> response) {
    double[] doubts = findings.doubts(scorer);
    List<Reading> broken =
        scorer.bounds().stream()
            .filter(bound -> bound.reading().probe() instanceof Probe.Shoulder)
            .filter(bound -> findings.readings()[bound.index()] + doubts[bound.index()] > 0)
            .map(Bound::reading)
            .toList();
    return of(scorer.spec(), response.map(AssemblyResponse::beams).orElse(List.of()), broken);
  }

  /**
   * The faults of these beams. Any that have oblique cuts are also searched for a side lobe between
   * the principal cuts.
   *
   * @param brokenGuards the readings of the shoulder guard that the horn fails
   */
  public static List<BeamFault> of(
      AssemblySpec spec, List<AssemblyBeam> beams, List<Reading> brokenGuards) {
    BeamFaults faults = new BeamFaults(spec, beams);
    faults.addExcess(
        BeamFault.Kind.SPLIT_BEAM, Figure.BORESIGHT_DIP, SPLIT, "boresight lies %s below the peak");
    faults.addExcess(BeamFault.Kind.SQUINT, Figure.SQUINT, SQUINT, "the beam points %s off axis");
    faults.addExcess(BeamFault.Kind.BACK_LOBE, Figure.BACK_LOBE, BACK_LOBE, "the back lobe is %s");
    faults.addExcess(BeamFault.Kind.SIDE_LOBE, Figure.SIDE_LOBE, SIDE_LOBE, "a side lobe is %s");
    faults.addHiddenLobe();
    for (Figure figure : List.of(Figure.BEAMWIDTH_H, Figure.BEAMWIDTH_E)) {
      brokenGuards.stream()
          .filter(guard -> guard.figure() == figure)
          .findFirst()
          .ifPresentOrElse(faults::addBrokenGuard, () -> faults.addShoulder(figure));
    }
    return faults.withAdvice();
  }

  private List<BeamFault> withAdvice() {
    SpecAdvice advice =
        new SpecAdvice(
            spec, found.stream().flatMap(fault -> fault.remedy().limit().stream()).toList());
    List<BeamFault> faults = new ArrayList<>();
    for (Found fault : found) {
      faults.add(
          BeamFault.of(
              fault.kind(),
              fault.frequency(),
              fault.message(),
              fault.failsSpec(),
              advice.editsFor(fault.remedy())));
    }
    return faults;
  }

  /** A lobe that the spec itself bounds is no surprise. */
  private void addExcess(BeamFault.Kind kind, Figure figure, double most, String words) {
    boolean isLobe = figure == Figure.BACK_LOBE || figure == Figure.SIDE_LOBE;
    Optional<AssemblyBeam> worst =
        beams.stream()
            .filter(beam -> spec.band().contains(beam.frequency()))
            .filter(beam -> !(isLobe && isRequired(figure, beam)) && figure.of(beam) > most)
            .max(Comparator.comparingDouble(figure::of));
    if (worst.isPresent()) {
      double frequency = worst.get().frequency();
      String message =
          words.replace("%s", Wording.value(figure, figure.of(worst.get())))
              + Wording.at(frequency);
      Remedy ceiling = Remedy.ceiling(spec, figure, most, frequency);
      found.add(
          new Found(
              kind,
              frequency,
              message,
              false,
              figure == Figure.SIDE_LOBE ? ceiling.withRoomForLowLobes(spec) : ceiling));
    }
  }

  private void addHiddenLobe() {
    List<HiddenLobe> lobes = HiddenLobe.in(spec, beams);
    lobes.stream()
        .max(Comparator.comparingDouble(HiddenLobe::level))
        .ifPresent(
            worst ->
                found.add(
                    new Found(
                        BeamFault.Kind.SIDE_LOBE,
                        worst.beam().frequency(),
                        worst.message(),
                        false,
                        worst.remedy(spec, lobes))));
  }

  private void addBrokenGuard(Reading guard) {
    Optional<AssemblyBeam> worst =
        beams.stream()
            .filter(beam -> guard.band().contains(beam.frequency()))
            .max(Comparator.comparingDouble(guard::of));
    found.add(
        new Found(
            BeamFault.Kind.SHOULDER,
            worst.map(AssemblyBeam::frequency).orElse(guard.band().low()),
            worst
                .map(beam -> new BeamShoulder(guard.figure(), beam).message())
                .orElse(guard.figure().key() + " rests on a shoulder"),
            true,
            Remedy.NONE));
  }

  /** The worst where the beamwidth is required, or else the worst anywhere. */
  private void addShoulder(Figure figure) {
    beams.stream()
        .map(beam -> new BeamShoulder(figure, beam))
        .filter(BeamShoulder::isPresent)
        .max(
            Comparator.<BeamShoulder, Boolean>comparing(
                    shoulder -> isRequired(figure, shoulder.beam()))
                .thenComparingDouble(BeamShoulder::ratio))
        .ifPresent(
            worst ->
                found.add(
                    new Found(
                        BeamFault.Kind.SHOULDER,
                        worst.beam().frequency(),
                        worst.message(),
                        false,
                        worst.remedy(spec))));
  }

  private boolean isRequired(Figure figure, AssemblyBeam beam) {
    return SpecAdvice.stated(spec, figure).stream()
        .anyMatch(each -> each.requirement().band().contains(beam.frequency()));
  }
}
