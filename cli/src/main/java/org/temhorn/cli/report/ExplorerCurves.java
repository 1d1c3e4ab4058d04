package org.temhorn.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.fast.FastModel;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.HornModel;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.response.Sampling;

/**
 * The curves of the explorer's horns: a horn's own solution where the result holds one, and the
 * fast model's for every horn, on frequencies that they all share.
 */
final class ExplorerCurves {
  private static final List<Figure> ALWAYS_PLOTTED =
      List.of(
          Figure.RETURN_LOSS,
          Figure.REALIZED_GAIN,
          Figure.BACK_LOBE,
          Figure.BEAMWIDTH_H,
          Figure.BEAMWIDTH_E,
          Figure.DIRECTIVITY);
  private static final int POINTS_PER_RIPPLE = 8;
  private static final int FEWEST_MATCH_POINTS = 61;
  private static final int MOST_MATCH_POINTS = 301;
  private static final int SLIDER_STOPS = 25;
  private static final int BEAMS_PER_RIPPLE = 6;
  private static final int MOST_BEAMS_PER_STOP = 4;

  /** Cuts are most of a horn's bytes, so the many horns without a solution get few. */
  private static final int FEW_CUTS = 5;

  private final HornModel fast = new FastModel();
  private final Spec spec;
  private final List<Figure> plotted;
  private final List<Double> namedFrequencies;
  private final double[] matchFrequencies;
  private final double[] beamFrequencies;

  ExplorerCurves(Spec spec, List<Candidate> horns) {
    this.spec = spec;
    Set<Figure> figures = new LinkedHashSet<>(ALWAYS_PLOTTED);
    List<Band> bands = new ArrayList<>();
    for (Requirement requirement : spec.requirements()) {
      figures.add(requirement.figure());
      bands.add(requirement.band());
    }
    for (Objective objective : spec.objectives()) {
      figures.add(objective.figure());
      bands.add(objective.band());
    }
    plotted =
        figures.stream()
            .filter(f -> f.source() == Figure.Source.REFLECTION || f.source() == Figure.Source.BEAM)
            .toList();
    namedFrequencies = bands.stream().filter(Band::isSingle).map(Band::low).toList();

    Band band = bands.stream().reduce(spec.band(), Band::spanning);
    double longest = horns.stream().mapToDouble(horn -> horn.design().length()).max().orElse(0);
    // The echo from the aperture makes S11 ripple once in every c / 2L.
    double ripples = (band.high() - band.low()) * 2 * longest / FreeSpace.LIGHT_SPEED;
    int points = Math.max(FEWEST_MATCH_POINTS, (int) (POINTS_PER_RIPPLE * ripples));
    matchFrequencies = band.evenly(Math.min(points, MOST_MATCH_POINTS));
    // The back lobe ripples too. A whole number of beams between the slider's stops keeps them
    // even.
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

  Spec spec() {
    return spec;
  }

  /** Which figures have curves, and the frequencies of the fast model's. */
  void writeShared(PageData data) {
    data.key("plotted").list(plotted, figure -> data.text(figure.key()));
    data.key("axes")
        .object(
            () -> {
              data.key("match").object(() -> writeAxis(data, matchFrequencies));
              data.key("beams").object(() -> writeAxis(data, beamFrequencies));
            });
  }

  void write(PageData data, Horn horn, Candidate candidate) {
    Optional<Response> solution = candidate.response();
    solution.ifPresent(response -> data.key("solved").object(() -> writeSolved(data, response)));
    // A horn too large to solve whole counts as fast, though its lower frequencies are full-wave.
    boolean isPlainFast = candidate.model() == ModelKind.FAST && candidate.unverified().isEmpty();
    if (solution.isEmpty() || !isPlainFast) {
      int cuts = solution.isPresent() ? SLIDER_STOPS : FEW_CUTS;
      data.key("fast").object(() -> writeFast(data, horn, cuts));
    }
  }

  private void writeSolved(PageData data, Response response) {
    data.key("match").object(() -> Curves.match(data, response.reflection(), ofMatch()));
    data.key("beams")
        .object(() -> Curves.beams(data, AssemblyResponse.of(response).beams(), ofBeam()));
    writeCuts(data, response, SLIDER_STOPS, 1);
  }

  private void writeFast(PageData data, Horn horn, int cuts) {
    int angles = Sampling.anglesFor(horn, beamFrequencies[beamFrequencies.length - 1]);
    Response response =
        fast.solve(
            horn, new Sampling(spec.portImpedance(), matchFrequencies, beamFrequencies, angles));
    data.key("match").object(() -> Curves.matchFigures(data, response.reflection(), ofMatch()));
    data.key("beams")
        .object(() -> Curves.beamFigures(data, AssemblyResponse.of(response).beams(), ofBeam()));
    writeCuts(data, response, cuts, 2);
  }

  private void writeCuts(PageData data, Response response, int count, int stride) {
    data.key("model").text(response.model().key());
    data.key("cuts")
        .objects(
            Curves.spread(AssemblyResponse.of(response).beams(), count, namedFrequencies),
            beam -> Curves.cuts(data, beam.beam(), stride));
  }

  private static void writeAxis(PageData data, double[] frequencies) {
    data.key("ghz").series(frequencies.length, i -> data.gigahertz(frequencies[i]));
  }

  private List<Figure> ofMatch() {
    return plotted.stream().filter(figure -> !Curves.OF_BEAM.contains(figure)).toList();
  }

  private List<Figure> ofBeam() {
    return plotted.stream().filter(Curves.OF_BEAM::contains).toList();
  }
}
