package org.temhorn.report.page;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.ModelKind;

/** Design charts: a horn's figures and patterns as one or two of its parameters vary. */
public final class SweepPage {
  /**
   * What the page shows.
   *
   * @param frequency in hertz
   * @param portImpedance in ohms
   * @param parameters one or two
   */
  public record Sweep(
      String title,
      ModelKind model,
      double frequency,
      double portImpedance,
      List<Parameter> parameters,
      List<Point> points,
      List<String> notes) {}

  /**
   * A parameter that varies.
   *
   * @param key as users write it, such as {@code flare_angle}
   * @param unit that of the points' values, such as {@code mm}, {@code deg} or none
   */
  public record Parameter(String key, String unit) {}

  /**
   * One horn of the sweep.
   *
   * @param values one for each parameter, in that parameter's unit
   * @param figures of the beam, by the key under which sweep.js knows them
   */
  public record Point(
      List<Double> values,
      Assembly horn,
      AssemblyBeam beam,
      Map<String, ToDoubleFunction<AssemblyBeam>> figures) {}

  private SweepPage() {}

  /** The page's HTML. */
  public static String render(Sweep sweep) {
    PageData data = Page.data(sweep.title(), sweep.portImpedance(), sweep.notes());
    sweep.points().get(0).horn().connector().ifPresent(c -> Page.connector(data, c.type()));
    data.key("model").text(sweep.model().key()).key("ghz").gigahertz(sweep.frequency());
    data.key("wavelength").figure(Figure.LENGTH, FreeSpace.wavelength(sweep.frequency()));
    data.key("parameters")
        .objects(
            sweep.parameters(),
            parameter -> data.key("key").text(parameter.key()).key("unit").text(parameter.unit()));
    data.key("points").objects(sweep.points(), point -> write(data, point));
    return Page.render("sweep.js", data);
  }

  private static void write(PageData data, Point point) {
    AssemblyBeam beam = point.beam();
    data.key("values").list(point.values(), value -> data.number(value, 6));
    Curves.assembly(data, point.horn());
    point.figures().forEach((key, value) -> data.key(key).number(value.applyAsDouble(beam), 4));
    data.key("cut").object(() -> Curves.cuts(data, beam.beam(), 1));
  }
}
