package org.temhorn.report.analysis;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import org.temhorn.formats.input.QuantityReader;
import org.temhorn.formats.store.CsvTable;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.FieldMap;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.SurfaceCurrents;
import org.temhorn.report.page.PageData;
import org.temhorn.report.text.TextTable;

/** The field in a plane in front of the horn: on the axis, and as a map at a few frequencies. */
public final class FieldStudy implements Study {
  /**
   * Closer than this share of the aperture's size, the field has peaks finer than the map's grid.
   */
  private static final double CLOSEST_RESOLVED = 0.1;

  private final Assembly assembly;
  private final double size;
  private final double distance;
  private final double wanted;
  private final List<Double> mapped;
  private final NavigableMap<Double, FieldMap> maps = new ConcurrentSkipListMap<>();

  /**
   * @param distance beyond the aperture
   * @param wanted the rms field, in volts a metre, for which to give the forward power
   * @param mapped frequencies of the sweep or of its cuts
   */
  public FieldStudy(Assembly assembly, double distance, double wanted, List<Double> mapped) {
    this.assembly = assembly;
    size = Math.max(assembly.width(), assembly.height());
    this.distance = distance;
    this.wanted = wanted;
    this.mapped = mapped;
  }

  @Override
  public List<Double> fieldDistances() {
    return List.of(distance);
  }

  @Override
  public void observe(SurfaceCurrents currents) {
    if (mapped.contains(currents.frequency())) {
      double z = assembly.apertureZ() + distance;
      // Waves from the aperture's two ends make the finest fringes. Close by, each edge makes a
      // peak.
      double fringe =
          Math.min(
              FreeSpace.wavelength(currents.frequency()) * Math.hypot(size / 2, distance) / size,
              1.5 * distance);
      maps.put(
          currents.frequency(),
          FieldMap.of(
              (x, y) -> currents.nearField(x, y, z).magnitude(),
              size + 3 * distance + assembly.length(),
              fringe));
    }
  }

  @Override
  public void report(AssemblyResponse response, StudyOutput output) {
    output.columns.add(BeamColumn.of(Figure.FIELD));
    output.columns.add(new BeamColumn("forward_power", "_w", this::forwardPower));
    AssemblyBeam weakest =
        output.swept.beams().stream()
            .min(Comparator.comparingDouble(Figure.FIELD::of))
            .orElseThrow();
    output.files.put("field-map.csv", mapTable());
    output.paragraphs.add(out -> print(out, weakest));
    output.figures.add(
        data -> {
          data.key(Figure.FIELD.column()).figure(Figure.FIELD, Figure.FIELD.of(weakest));
          data.key("field_distance_mm").figure(Figure.LENGTH, distance);
          data.key("wanted_field_v_per_m").figure(Figure.FIELD, wanted);
          data.key("forward_power_w").number(forwardPower(weakest), 9);
          data.key("uniform_areas").objects(List.copyOf(maps.keySet()), f -> writeArea(data, f));
        });
    output.plots.add(data -> data.key("field").object(() -> writePlots(data)));
  }

  private double forwardPower(AssemblyBeam beam) {
    return Math.pow(wanted / Figure.FIELD.of(beam), 2);
  }

  private void print(PrintWriter out, AssemblyBeam weakest) {
    out.println(
        "On the axis %s beyond the aperture, 1 W gives at least %s V/m rms (at %s), so %s V/m needs %s W of forward power."
            .formatted(
                QuantityReader.LENGTH.show(distance),
                Decimals.significant(Figure.FIELD.of(weakest), 3),
                QuantityReader.FREQUENCY.show(weakest.frequency()),
                Decimals.brief(wanted),
                Decimals.significant(forwardPower(weakest), 3)));
    out.println("Where the field in that plane is within 4 dB of its highest:");
    TextTable table =
        new TextTable()
            .header("frequency", "highest", "area", "width", "height", "")
            .header("GHz", "V/m", "cm2", "mm", "mm", "");
    maps.forEach(
        (frequency, map) -> {
          FieldMap.UniformArea uniform = map.uniformArea();
          table.row(
              Decimals.fixed(frequency / 1e9, 3),
              Decimals.fixed(map.highest(), 1),
              Decimals.fixed(1e4 * uniform.area(), 1),
              Decimals.fixed(1e3 * uniform.width(), 0),
              Decimals.fixed(1e3 * uniform.height(), 0),
              uniform.isClipped() ? "or more: it runs off the map" : "");
        });
    table.print(out);
    if (distance < CLOSEST_RESOLVED * size) {
      out.println(
          "So close by, the field peaks at the plates' edges more sharply than the map can show, and these areas are rough.");
    }
  }

  private String mapTable() {
    CsvTable table = new CsvTable("frequency_ghz", "x_mm", "y_mm", Figure.FIELD.column());
    maps.forEach(
        (frequency, map) -> {
          BigDecimal gigahertz = new BigDecimal(Decimals.gigahertz(frequency));
          for (int row = 0; row < FieldMap.POINTS; row++) {
            for (int column = 0; column < FieldMap.POINTS; column++) {
              table.row(
                  gigahertz,
                  BeamColumns.rounded(1e3 * map.x(column), 2),
                  BeamColumns.rounded(1e3 * map.y(row), 2),
                  BeamColumns.rounded(map.level(column, row), 4));
            }
          }
        });
    return table.text();
  }

  private void writeArea(PageData data, double frequency) {
    FieldMap map = Objects.requireNonNull(maps.get(frequency));
    FieldMap.UniformArea uniform = map.uniformArea();
    data.key("frequency_ghz").gigahertz(frequency);
    data.key("highest_v_per_m").figure(Figure.FIELD, map.highest());
    data.key("area_cm2").number(1e4 * uniform.area(), 2);
    data.key("width_mm").number(1e3 * uniform.width(), 1);
    data.key("height_mm").number(1e3 * uniform.height(), 1);
    data.key("clipped").flag(uniform.isClipped());
  }

  /** Each map as the ends of its axes, and its levels in dB below the highest, by x and then y. */
  private void writePlots(PageData data) {
    data.key("distance").figure(Figure.LENGTH, distance).key("wanted").figure(Figure.FIELD, wanted);
    int last = FieldMap.POINTS - 1;
    data.key("maps")
        .objects(
            List.copyOf(maps.entrySet()),
            entry -> {
              FieldMap map = entry.getValue();
              double highest = map.highest();
              writeArea(data, entry.getKey());
              data.key("x").series(2, end -> data.figure(Figure.LENGTH, map.x(end * last)));
              data.key("y").series(2, end -> data.figure(Figure.LENGTH, map.y(end * last)));
              data.key("levels")
                  .series(
                      FieldMap.POINTS,
                      i ->
                          data.series(
                              FieldMap.POINTS,
                              j -> data.number(2 * Lobes.decibels(map.level(i, j) / highest), 2)));
            });
  }
}
