package org.temhorn.cli.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.cli.store.Decimals;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.physics.figure.AntennaFactor;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;

/** The figures of one horn at one frequency, as the columns of a file and of the screen. */
final class BeamColumns {
  private static final int CUT_STEP_DEGREES = 2;

  /** Single precision leaves nothing true in a null deeper than this, in dBi. */
  private static final double DEEPEST_NULL = -100;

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

  /** On the screen there is room for these. */
  static final List<Figure> SHOWN =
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

  static List<String> headings() {
    List<String> headings = new ArrayList<>(List.of("frequency_ghz", "s11_re", "s11_im"));
    for (Figure figure : FILED) {
      headings.add(figure.column());
    }
    headings.add("antenna_factor_db_per_m");
    return headings;
  }

  static List<Object> cells(Complex s11, Beam beam, double portImpedance) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                beam.frequency() / 1e9, rounded(s11.getReal(), 6), rounded(s11.getImaginary(), 6)));
    for (Figure figure : FILED) {
      cells.add(rounded(figure.unit().fromSi(figure.of(beam)), 4));
    }
    cells.add(rounded(AntennaFactor.of(beam, portImpedance), 4));
    return cells;
  }

  static List<String> cutHeadings() {
    return List.of("frequency_ghz", "theta_deg", "h_plane_dbi", "e_plane_dbi");
  }

  /** Both cuts at every second degree, which every sampling includes. */
  static List<List<Object>> cutRows(Beam beam) {
    BigDecimal gigahertz = new BigDecimal(Decimals.gigahertz(beam.frequency()));
    List<List<Object>> rows = new ArrayList<>();
    for (int degrees = 0; degrees <= 180; degrees += CUT_STEP_DEGREES) {
      int index = degrees * (beam.hPlane().size() - 1) / 180;
      rows.add(
          List.of(gigahertz, degrees, level(beam.hPlane(), index), level(beam.ePlane(), index)));
    }
    return rows;
  }

  /** A table for the screen, whose first columns say which horn or frequency a row is. */
  static TextTable screenTable(List<String> names, List<String> units) {
    return new TextTable()
        .header(joined(names, SHOWN.stream().map(Figure::key).toList()))
        .header(joined(units, SHOWN.stream().map(figure -> figure.unit().symbol()).toList()));
  }

  static List<String> screenRow(List<String> labels, ToDoubleFunction<Figure> value) {
    List<String> cells = new ArrayList<>(labels);
    for (Figure figure : SHOWN) {
      cells.add(
          TextTable.fixed(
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

  /** A cell with so many decimals, or an empty one. It spells itself far quicker than a double. */
  static Object rounded(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        : "";
  }

  private static Object level(Cut cut, int index) {
    return rounded(Math.max(DEEPEST_NULL, 10 * Math.log10(cut.directivity(index))), 4);
  }
}
