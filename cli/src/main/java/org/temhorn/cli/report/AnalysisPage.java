package org.temhorn.cli.report;

import java.util.List;
import java.util.Optional;
import org.temhorn.physics.figure.AntennaFactor;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/** The plots of one horn, with a measured trace laid over its return loss. */
public final class AnalysisPage {
  private static final int SLIDER_STOPS = 41;
  private static final List<Figure> OF_MATCH = List.of(Figure.RETURN_LOSS);

  /**
   * What the page shows.
   *
   * @param portImpedance in ohms
   * @param cutFrequencies those of the response's beams whose cuts the user asked for
   * @param matchedBands where the response's return loss is 10 dB or more
   */
  public record Analysis(
      String title,
      Horn horn,
      double portImpedance,
      Response response,
      List<Double> cutFrequencies,
      List<Band> matchedBands,
      Optional<Measured> measured,
      List<String> notes) {}

  /**
   * A network analyser's trace, against the analysis's port impedance.
   *
   * @param matchedBands where its return loss is 10 dB or more
   */
  public record Measured(String name, Reflection reflection, List<Band> matchedBands) {}

  private AnalysisPage() {}

  /** The page's HTML. */
  public static String render(Analysis analysis) {
    Response response = analysis.response();
    List<AssemblyBeam> beams = AssemblyResponse.of(response).beams();
    PageData data = Page.data(analysis.title(), analysis.portImpedance(), analysis.notes());
    Curves.assembly(data, Assembly.of(analysis.horn()));
    Curves.impedances(data, Assembly.of(analysis.horn()));
    data.key("model").text(response.model().key());
    data.key("matched").list(analysis.matchedBands(), data::band);
    data.key("askedCuts").list(analysis.cutFrequencies(), data::gigahertz);
    data.key("match").object(() -> Curves.match(data, response.reflection(), OF_MATCH));
    data.key("beams")
        .object(
            () -> {
              Curves.beams(data, beams, Curves.OF_BEAM);
              data.key("antenna_factor")
                  .list(
                      beams,
                      beam -> data.number(AntennaFactor.of(beam, analysis.portImpedance()), 2));
            });
    data.key("cuts")
        .objects(
            Curves.spread(beams, SLIDER_STOPS, analysis.cutFrequencies()),
            beam -> Curves.cuts(data, beam.beam(), 1));
    analysis
        .measured()
        .ifPresent(measured -> data.key("measured").object(() -> write(data, measured)));
    return Page.render("analysis.js", data);
  }

  private static void write(PageData data, Measured measured) {
    data.key("name").text(measured.name());
    data.key("matched").list(measured.matchedBands(), data::band);
    data.key("match").object(() -> Curves.match(data, measured.reflection(), OF_MATCH));
  }
}
