package org.temhorn.report.page;

import java.util.List;
import java.util.Map;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;

/** Design charts: a horn's figures and patterns as one or two of its parameters vary. */
public final class SweepPage {
  /**
   * What the page shows.
   *
   * @param band one frequency, or the band over which the figures are the worst
   * @param portImpedance in ohms
   * @param parameters one or two
   */
  public record SweepCharts(
      String title,
      ModelKind model,
      Band band,
      double portImpedance,
      List<VariedParameter> parameters,
      List<SweptHorn> horns,
      List<String> notes) {}

  /**
   * A parameter that varies.
   *
   * @param key as users write it, such as {@code flare_angle}
   * @param unit that of the horns' values, such as {@code mm}, {@code deg} or none
   */
  public record VariedParameter(String key, String unit) {}

  /**
   * One horn of the sweep.
   *
   * @param values one for each parameter, in that parameter's unit
   * @param cuts the beams to draw, at the same frequencies for every horn
   * @param figures by the key under which sweep.js knows them
   */
  public record SweptHorn(
      List<Double> values, Assembly horn, List<AssemblyBeam> cuts, Map<String, Double> figures) {}

  private SweepPage() {}

  /** The page's HTML. */
  public static String render(SweepCharts sweep) {
    PageData data = HtmlPage.data(sweep.title(), sweep.portImpedance(), sweep.notes());
    sweep.horns().get(0).horn().connector().ifPresent(c -> HtmlPage.connector(data, c.type()));
    data.key("model").text(sweep.model().key()).key("band").band(sweep.band());
    data.key("wavelength").figure(Figure.LENGTH, FreeSpace.wavelength(sweep.band().low()));
    data.key("parameters")
        .objects(
            sweep.parameters(),
            parameter -> data.key("key").text(parameter.key()).key("unit").text(parameter.unit()));
    data.key("points").objects(sweep.horns(), horn -> write(data, horn));
    return HtmlPage.render("sweep.js", data);
  }

  private static void write(PageData data, SweptHorn swept) {
    data.key("values").list(swept.values(), value -> data.number(value, 6));
    GeometryData.write(data, swept.horn());
    swept.figures().forEach((key, value) -> data.key(key).number(value, 4));
    data.key("cuts").objects(swept.cuts(), beam -> CurveData.cuts(data, beam.beam(), 1));
  }
}
