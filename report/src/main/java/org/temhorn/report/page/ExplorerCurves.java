package org.temhorn.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.temhorn.formats.input.Frequencies;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.pulse.RadiatedPulse;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Sampling;

/**
 * The curves of the explorer's horns: a horn's own solution where the result holds one, and the
 * fast model's for every horn at an ideal port, on frequencies that they all share.
 */
final class ExplorerCurves {
  private static final List<Figure> ALWAYS_PLOTTED =
      List.of(
          Figure.RETURN_LOSS,
          Figure.REALIZED_GAIN,
          Figure.BACK_LOBE,
          Figure.BEAMWIDTH_H,
          Figure.BEAMWIDTH_E,
          Figure.DIRECTIVITY,
          Figure.SIDE_LOBE);
  private static final int POINTS_PER_RIPPLE = 8;
  private static final int FEWEST_MATCH_POINTS = 61;
  private static final int MOST_MATCH_POINTS = 301;
  private static final int SLIDER_STOPS = 25;
  private static final int BEAMS_PER_RIPPLE = 6;
  private static final int MOST_BEAMS_PER_STOP = 4;

  /** Cuts take most of the page's size, so the many unranked horns get only this many. */
  private static final int FEW_CUTS = 5;

  private static final int PULSE_POINTS_PER_CYCLE = 8;
  private static final int MOST_PULSE_POINTS = 600;

  /** So many cuts spread over the band, and those at some other frequencies. */
  private record CutChoice(int count, List<Double> extraFrequencies) {}

  private final HornModel fast = new FastModel();
  private final AssemblySpec spec;
  private final Band pulseBand;
  private final List<Figure> plotted;
  private final List<Double> namedFrequencies;
  private final double[] matchFrequencies;
  private final double[] beamFrequencies;

  ExplorerCurves(AssemblySpec spec, List<AssemblyCandidate> horns) {
    this.spec = spec;
    Set<Figure> figures = new LinkedHashSet<>(ALWAYS_PLOTTED);
    if (!spec.isIdeal()) {
      figures.addAll(List.of(Figure.BORESIGHT_DIP, Figure.SQUINT));
    }
    if (spec.plates().loading().high() > 0) {
      figures.add(Figure.EFFICIENCY);
    }
    List<Band> bands = new ArrayList<>();
    for (Requirement requirement : spec.spec().requirements()) {
      figures.add(requirement.figure());
      bands.add(requirement.band());
    }
    for (Objective objective : spec.spec().objectives()) {
      figures.add(objective.figure());
      bands.add(objective.band());
    }
    plotted =
        figures.stream()
            .filter(f -> f.source() == Figure.Source.REFLECTION || f.source() == Figure.Source.BEAM)
            .filter(f -> f != Figure.FIELD && f != Figure.OFF_AXIS_LEVEL)
            .toList();
    namedFrequencies = bands.stream().filter(Band::isSingle).map(Band::low).toList();

    pulseBand = pulseBand(spec.spec());

    Band band = spec.span();
    double longest = horns.stream().mapToDouble(horn -> horn.assembly().length()).max().orElse(0);
    // The echo from the aperture makes S11 ripple once in every c / 2L.
    double ripples = (band.high() - band.low()) * 2 * longest / FreeSpace.LIGHT_SPEED;
    int points = Math.max(FEWEST_MATCH_POINTS, (int) (POINTS_PER_RIPPLE * ripples));
    matchFrequencies = band.evenly(Math.min(points, MOST_MATCH_POINTS));
    // The back lobe ripples too. A whole number of beams per stop keeps the slider's stops even.
    int perStop =
        Math.min(1 + (int) (BEAMS_PER_RIPPLE * ripples / SLIDER_STOPS), MOST_BEAMS_PER_STOP);
    beamFrequencies =
        DoubleStream.concat(
                Arrays.stream(band.evenly((SLIDER_STOPS - 1) * perStop + 1)),
                namedFrequencies.stream().mapToDouble(Double::doubleValue))
            .sorted()
            .distinct()
            .toArray();
  }

  /** The band of the first figure of the pulse that the spec names, or else the whole band. */
  private static Band pulseBand(Spec spec) {
    Set<Figure> ofPulse = Set.of(Figure.RINGING, Figure.FIDELITY);
    return Stream.concat(
            spec.objectives().stream()
                .filter(each -> ofPulse.contains(each.figure()))
                .map(Objective::band),
            spec.requirements().stream()
                .filter(each -> ofPulse.contains(each.figure()))
                .map(Requirement::band))
        .findFirst()
        .orElse(spec.band());
  }

  /** Which figures have curves, and the frequencies of the fast model's. */
  void writeShared(PageData data) {
    data.key("plotted").list(plotted, figure -> data.text(figure.key()));
    data.key("pulseBand").band(pulseBand);
    data.key("axes")
        .object(
            () -> {
              data.key("match").object(() -> writeAxis(data, matchFrequencies));
              data.key("beams").object(() -> writeAxis(data, beamFrequencies));
            });
  }

  void write(PageData data, AssemblyCandidate candidate, boolean isRanked) {
    Optional<AssemblyResponse> solution = candidate.response();
    Optional<AssemblyResponse> estimate =
        solution.isEmpty() || (isRanked && candidate.model() != ModelKind.FAST)
            ? candidate.assembly().idealHorn().map(this::solveFast)
            : Optional.empty();
    List<Double> faults =
        solution
            .or(() -> estimate)
            .map(shown -> FaultFrequencies.of(candidate, shown))
            .orElse(List.of());
    faults.stream().findFirst().ifPresent(first -> data.key("faultAt").gigahertz(first));
    CutChoice cuts =
        new CutChoice(
            isRanked ? SLIDER_STOPS : FEW_CUTS,
            Stream.concat(namedFrequencies.stream(), faults.stream()).toList());
    solution.ifPresent(
        response ->
            data.key("solved")
                .object(
                    () -> {
                      writeSolved(data, candidate.assembly(), response);
                      writeCuts(data, response, cuts, isRanked ? 1 : 2);
                    }));
    estimate.ifPresent(response -> data.key("fast").object(() -> writeFast(data, response, cuts)));
  }

  private void writeSolved(PageData data, Assembly horn, AssemblyResponse response) {
    List<AssemblyBeam> beams = response.beams();
    data.key("match").object(() -> CurveData.match(data, response.reflection(), ofMatch()));
    data.key("beams")
        .object(
            () -> {
              CurveData.beams(data, beams, ofBeam());
              writeAtPlaces(data, beams, Figure.FIELD, spec.fieldDistances());
              writeAtPlaces(data, beams, Figure.OFF_AXIS_LEVEL, spec.offAxisAngles());
            });
    if (Frequencies.tooNarrowForPulse(pulseBand).isEmpty()) {
      RadiatedPulse.of(beams, pulseBand)
          .ifPresent(pulse -> data.key("pulse").object(() -> writePulse(data, pulse, horn)));
    }
  }

  /** At even steps of time in nanoseconds: the field within ±1, and its envelope in dB. */
  private void writePulse(PageData data, RadiatedPulse pulse, Assembly horn) {
    double start = -pulse.ringingStart();
    double end = Math.min(pulse.end(), RadiatedPulse.lastEcho(horn, pulseBand));
    double span = end - start;
    int steps =
        (int)
            Math.min(
                Math.ceil(PULSE_POINTS_PER_CYCLE * span * pulseBand.high()), MOST_PULSE_POINTS);
    data.key("start").number(1e9 * start, 6).key("end").number(1e9 * end, 6);
    data.key("field").series(steps + 1, i -> data.number(pulse.value(start + span * i / steps), 3));
    data.key("envelope")
        .series(
            steps + 1,
            i -> data.number(20 * Math.log10(pulse.envelope(start + span * i / steps)), 1));
  }

  /** A column for each distance or angle, under the figure's key and that place's index. */
  private static void writeAtPlaces(
      PageData data, List<AssemblyBeam> beams, Figure figure, List<Double> places) {
    for (int i = 0; i < places.size(); i++) {
      double place = places.get(i);
      data.key(figure.key() + i).list(beams, beam -> data.number(figure.of(beam, place), 2));
    }
  }

  private AssemblyResponse solveFast(Horn horn) {
    int angles = Sampling.anglesFor(horn, beamFrequencies[beamFrequencies.length - 1]);
    Sampling sampling =
        new Sampling(spec.portImpedance(), matchFrequencies, beamFrequencies, angles);
    return AssemblyResponse.of(fast.solve(horn, sampling));
  }

  private void writeFast(PageData data, AssemblyResponse response, CutChoice cuts) {
    data.key("match").object(() -> CurveData.matchFigures(data, response.reflection(), ofMatch()));
    data.key("beams")
        .object(
            () -> {
              CurveData.beamFigures(data, response.beams(), ofBeam());
              writeAtPlaces(data, response.beams(), Figure.OFF_AXIS_LEVEL, spec.offAxisAngles());
            });
    writeCuts(data, response, cuts, 2);
  }

  private static void writeCuts(
      PageData data, AssemblyResponse response, CutChoice cuts, int stride) {
    data.key("model").text(response.model().key());
    data.key("cuts")
        .objects(
            CurveData.spread(response.beams(), cuts.count(), cuts.extraFrequencies()),
            beam -> CurveData.cuts(data, beam.beam(), stride));
  }

  private static void writeAxis(PageData data, double[] frequencies) {
    data.key("ghz").series(frequencies.length, i -> data.gigahertz(frequencies[i]));
  }

  private List<Figure> ofMatch() {
    return plotted.stream().filter(figure -> !CurveData.OF_BEAM.contains(figure)).toList();
  }

  private List<Figure> ofBeam() {
    return plotted.stream().filter(CurveData.OF_BEAM::contains).toList();
  }
}
