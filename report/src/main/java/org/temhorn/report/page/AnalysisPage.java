package org.temhorn.report.page;

import java.util.List;
import java.util.Map;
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

/** The plots of one horn, with measured traces laid over its return loss. */
public final class AnalysisPage {
  private static final int SLIDER_STOPS = 41;
  private static final List<Figure> OF_MATCH = List.of(Figure.RETURN_LOSS);

  /**
   * What the page shows.
   *
   * @param portImpedance in ohms
   * @param askedCuts the beams whose cuts the user asked for
   * @param matchedBands where the response's return loss is 10 dB or more
   * @param curves each beam's values, by the key under which the scripts know them
   */
  public record Analysis(
      String title,
      Assembly horn,
      double portImpedance,
      AssemblyResponse response,
      List<AssemblyBeam> askedCuts,
      List<Band> matchedBands,
      Map<String, ToDoubleFunction<AssemblyBeam>> curves,
      List<Measured> measured,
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
   * @param plots each writes the keys of a further section
   */
  public static String render(Analysis analysis, List<Consumer<PageData>> plots) {
    PageData data = HtmlPage.data(analysis.title(), analysis.portImpedance(), analysis.notes());
    analysis.horn().connector().ifPresent(connector -> HtmlPage.connector(data, connector.type()));
    data.key("model").text(analysis.response().model().key());
    writeHorn(data, analysis);
    writeMeasured(data, analysis.measured());
    plots.forEach(plot -> plot.accept(data));
    return HtmlPage.render("analysis.js", data);
  }

  /** Its shape, its figures against frequency and its cuts. */
  static void writeHorn(PageData data, Analysis analysis) {
    List<AssemblyBeam> beams = analysis.response().beams();
    GeometryData.write(data, analysis.horn());
    GeometryData.impedances(data, analysis.horn());
    data.key("matched").list(analysis.matchedBands(), data::band);
    data.key("askedCuts").list(analysis.askedCuts(), beam -> data.gigahertz(beam.frequency()));
    data.key("match")
        .object(() -> CurveData.match(data, analysis.response().reflection(), OF_MATCH));
    data.key("beams").object(() -> writeCurves(data, beams, analysis.curves()));
    SortedMap<Double, Beam> stops = new TreeMap<>();
    Stream.concat(
            CurveData.spread(beams, SLIDER_STOPS, List.of()).stream(),
            analysis.askedCuts().stream())
        .forEach(beam -> stops.put(beam.frequency(), beam.beam()));
    data.key("cuts").objects(List.copyOf(stops.values()), beam -> CurveData.cuts(data, beam, 1));
  }

  private static void writeCurves(
      PageData data, List<AssemblyBeam> beams, Map<String, ToDoubleFunction<AssemblyBeam>> curves) {
    data.key("ghz").list(beams, beam -> data.gigahertz(beam.frequency()));
    curves.forEach(
        (key, value) ->
            data.key(key).list(beams, beam -> data.number(value.applyAsDouble(beam), 4)));
  }

  static void writeMeasured(PageData data, List<Measured> traces) {
    data.key("measured")
        .objects(
            traces,
            trace -> {
              data.key("name").text(trace.name());
              data.key("matched").list(trace.matchedBands(), data::band);
              data.key("match").object(() -> CurveData.match(data, trace.reflection(), OF_MATCH));
            });
  }
}
