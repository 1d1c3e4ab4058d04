package org.temhorn.report.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Reflection;

/** The plots of one horn, with a measured trace laid over its return loss. */
public final class AnalysisPage {
  private static final int SLIDER_STOPS = 41;
  private static final List<Figure> OF_MATCH = List.of(Figure.RETURN_LOSS);

  /**
   * What the page shows.
   *
   * @param portImpedance in ohms
   * @param askedCuts the beams whose cuts the user asked for
   * @param matchedBands where the response's return loss is 10 dB or more
   */
  public record Analysis(
      String title,
      Assembly horn,
      double portImpedance,
      AssemblyResponse response,
      List<AssemblyBeam> askedCuts,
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

  /**
   * The page's HTML.
   *
   * @param curves each beam's values, by the key under which analysis.js knows them
   * @param plots each writes the keys of a further section
   */
  public static String render(
      Analysis analysis,
      Map<String, ToDoubleFunction<AssemblyBeam>> curves,
      List<Consumer<PageData>> plots) {
    AssemblyResponse response = analysis.response();
    List<AssemblyBeam> beams = response.beams();
    PageData data = Page.data(analysis.title(), analysis.portImpedance(), analysis.notes());
    analysis.horn().connector().ifPresent(connector -> Page.connector(data, connector.type()));
    Curves.assembly(data, analysis.horn());
    Curves.impedances(data, analysis.horn());
    data.key("model").text(response.model().key());
    data.key("matched").list(analysis.matchedBands(), data::band);
    data.key("askedCuts").list(analysis.askedCuts(), beam -> data.gigahertz(beam.frequency()));
    data.key("match").object(() -> Curves.match(data, response.reflection(), OF_MATCH));
    data.key("beams")
        .object(
            () -> {
              data.key("ghz").list(beams, beam -> data.gigahertz(beam.frequency()));
              curves.forEach(
                  (key, value) ->
                      data.key(key).list(beams, beam -> data.number(value.applyAsDouble(beam), 4)));
            });
    SortedMap<Double, Beam> stops = new TreeMap<>();
    Stream.concat(
            Curves.spread(beams, SLIDER_STOPS, List.of()).stream(), analysis.askedCuts().stream())
        .forEach(beam -> stops.put(beam.frequency(), beam.beam()));
    data.key("cuts").objects(List.copyOf(stops.values()), beam -> Curves.cuts(data, beam, 1));
    plots.forEach(plot -> plot.accept(data));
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
