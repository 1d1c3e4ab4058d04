package org.temhorn.report.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.figure.AntennaFactor;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Reflection;
import org.temhorn.report.text.TextTable;

/** The figures of one horn at one frequency, as the columns of a file and of the screen. */
public final class BeamColumns {
  private static final int CUT_STEP_DEGREES = 2;

  /** In dBi. A deeper null is only the rounding noise of single precision. */
  static final double DEEPEST_NULL = -100;

  private static final List<Figure> FILED =
      List.of(
          Figure.DIRECTIVITY,
          Figure.BEAMWIDTH_H,
          Figure.BEAMWIDTH_E,
          Figure.BACK_LOBE,
          Figure.RETURN_LOSS,
          Figure.VSWR,
          Figure.REALIZED_GAIN,
          Figure.FRONT_TO_BACK,
          Figure.SIDE_LOBE,
          Figure.BORESIGHT_DIP);

  /** On the screen there is room for these, and for those that a horn's parts call for. */
  private static final List<Figure> SHOWN =
      List.of(
          Figure.RETURN_LOSS,
          Figure.DIRECTIVITY,
          Figure.REALIZED_GAIN,
          Figure.BEAMWIDTH_H,
          Figure.BEAMWIDTH_E,
          Figure.BACK_LOBE);

  /** A longer table is left to the file. */
  static final int MOST_ROWS_SHOWN = 201;

  private BeamColumns() {}

  /** Those of every horn, and then those that its studies add. */
  static List<BeamColumn> filed(double portImpedance, StudyOutput output) {
    return joined(filed(portImpedance), output.columns);
  }

  private static List<BeamColumn> filed(double portImpedance) {
    List<BeamColumn> columns = new ArrayList<>(FILED.stream().map(BeamColumn::of).toList());
    columns.add(
        new BeamColumn(
            "antenna_factor", "_db_per_m", beam -> AntennaFactor.of(beam, portImpedance)));
    columns.add(BeamColumn.of(Figure.EFFICIENCY));
    columns.add(
        new BeamColumn(
            Figure.SQUINT.key(),
            Figure.SQUINT.unit().suffix(),
            beam -> Figure.SQUINT.unit().fromSi(signed(Figure.SQUINT, beam)),
            squints -> squints.map(Math::abs).max()));
    return columns;
  }

  /** The columns of every horn, as the pages take them. */
  public static Map<String, ToDoubleFunction<AssemblyBeam>> byKey(double portImpedance) {
    return byKey(filed(portImpedance));
  }

  static Map<String, ToDoubleFunction<AssemblyBeam>> byKey(List<BeamColumn> columns) {
    Map<String, ToDoubleFunction<AssemblyBeam>> values = new LinkedHashMap<>();
    columns.forEach(column -> values.put(column.key(), column.value()));
    return values;
  }

  static List<String> headings(List<BeamColumn> columns) {
    return joined(
        List.of("frequency_ghz", "s11_re", "s11_im"),
        columns.stream().map(BeamColumn::heading).toList());
  }

  /** A row for each frequency of a response that has S11 and a beam at the same ones. */
  static List<List<Object>> rows(AssemblyResponse response, List<BeamColumn> columns) {
    return IntStream.range(0, response.beams().size())
        .mapToObj(
            i ->
                cells(
                    response.reflection(),
                    i,
                    columns,
                    column -> column.value().applyAsDouble(response.beams().get(i))))
        .toList();
  }

  /** One row: the frequency and S11 of the worst match, and each column's own worst value. */
  static List<Object> worstCells(AssemblyResponse response, List<BeamColumn> columns) {
    Reflection reflection = response.reflection();
    return cells(
        reflection,
        MagnitudeCurve.indexOfWorst(reflection),
        columns,
        column -> column.worst(response.beams()));
  }

  private static List<Object> cells(
      Reflection reflection,
      int index,
      List<BeamColumn> columns,
      ToDoubleFunction<BeamColumn> value) {
    Complex s11 = reflection.s11(index);
    List<Object> cells = new ArrayList<>();
    cells.add(reflection.frequency(index) / 1e9);
    cells.addAll(List.of(rounded(s11.getReal(), 6), rounded(s11.getImaginary(), 6)));
    columns.forEach(column -> cells.add(rounded(value.applyAsDouble(column), 4)));
    return cells;
  }

  static List<String> cutHeadings() {
    return List.of("frequency_ghz", "theta_deg", "h_plane_dbi", "e_plane_dbi");
  }

  /**
   * Both cuts at every second degree, which every sampling includes; round the whole circle unless
   * the horn is mirrored.
   */
  static List<List<Object>> cutRows(Assembly assembly, List<AssemblyBeam> beams) {
    return beams.stream().flatMap(beam -> cutRows(assembly, beam.beam()).stream()).toList();
  }

  private static List<List<Object>> cutRows(Assembly assembly, Beam beam) {
    BigDecimal gigahertz = new BigDecimal(Decimals.gigahertz(beam.frequency()));
    List<List<Object>> rows = new ArrayList<>();
    int first = assembly.isMirrored() ? 0 : -180;
    for (int degrees = first; degrees <= 180; degrees += CUT_STEP_DEGREES) {
      rows.add(
          List.of(
              gigahertz, degrees, level(beam.hPlane(), degrees), level(beam.ePlane(), degrees)));
    }
    return rows;
  }

  /** The figures for the screen, of these horns and of beams like this one. */
  static List<Figure> shown(List<Assembly> horns, AssemblyBeam beam) {
    List<Figure> shown = new ArrayList<>(SHOWN);
    if (horns.stream().anyMatch(horn -> !horn.isMirrored())) {
      shown.add(Figure.SQUINT);
    }
    if (horns.stream().anyMatch(Caveats::hasLoss)) {
      shown.add(Figure.EFFICIENCY);
    }
    if (!beam.axialFields().isEmpty()) {
      shown.add(Figure.FIELD);
    }
    return shown;
  }

  /** A table for the screen, whose first columns say which horn or frequency a row is. */
  static TextTable screenTable(List<String> names, List<String> units, List<Figure> shown) {
    return new TextTable()
        .header(joined(names, shown.stream().map(Figure::key).toList()))
        .header(joined(units, shown.stream().map(figure -> figure.unit().symbol()).toList()));
  }

  static List<String> screenRow(List<String> labels, List<Figure> shown, AssemblyBeam beam) {
    return screenRow(labels, shown, figure -> signed(figure, beam));
  }

  static List<String> screenRow(
      List<String> labels, List<Figure> shown, ToDoubleFunction<Figure> value) {
    List<String> cells = new ArrayList<>(labels);
    for (Figure figure : shown) {
      cells.add(
          Decimals.fixed(
              figure.unit().fromSi(value.applyAsDouble(figure)),
              figure.unit() == Unit.DEGREE ? 1 : 2));
    }
    return cells;
  }

  static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** A cell with so many decimals, or an empty one. It prints far quicker than a double. */
  static Object rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        : "";
  }

  /** At one frequency the squint says to which side; as a figure it is absolute. */
  private static double signed(Figure figure, AssemblyBeam beam) {
    return figure == Figure.SQUINT ? Lobes.squint(beam.beam().ePlane()) : figure.of(beam);
  }

  private static Object level(Cut cut, int degrees) {
    Cut side = degrees < 0 ? cut.opposite() : cut;
    double directivity = side.directivity(Math.abs(degrees) * (cut.size() - 1) / 180);
    return rounded(Math.max(DEEPEST_NULL, 10 * Math.log10(directivity)), 4);
  }
}
