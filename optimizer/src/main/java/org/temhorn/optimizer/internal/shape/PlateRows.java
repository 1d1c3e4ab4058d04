package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathUtils;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** The parts of a plate, and the angles along it. */
public final class PlateRows {
  private static final double AT_THROAT = 1e-9;

  private PlateRows() {}

  /**
   * The index of the last row at or behind z = 0, or 0 if there is none. A piece always follows it.
   */
  public static int throat(Plate plate) {
    List<PlateRow> rows = plate.rows();
    int throat = 0;
    while (throat + 2 < rows.size() && rows.get(throat + 1).z() <= AT_THROAT) {
      throat++;
    }
    return throat;
  }

  /** From the first row to the throat, both included. */
  public static List<PlateRow> feed(Plate plate) {
    return plate.rows().subList(0, throat(plate) + 1);
  }

  /** From the throat to the end, any roll included. */
  public static List<PlateRow> flare(Plate plate) {
    return plate.rows().subList(throat(plate), plate.rows().size());
  }

  public static double throatGap(Assembly assembly) {
    return flare(assembly.upper()).get(0).y() - flare(assembly.lower()).get(0).y();
  }

  public static boolean isFlat(Plate plate) {
    return plate.rows().stream().allMatch(row -> row.y() == plate.first().y());
  }

  /** Each row's distance from the first, along the centre line. */
  public static double[] places(List<PlateRow> rows) {
    double[] places = new double[rows.size()];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + rows.get(i - 1).pathTo(rows.get(i));
    }
    return places;
  }

  /** The row at a share of the way along the centre line. */
  public static PlateRow along(List<PlateRow> rows, double share) {
    double[] places = places(rows);
    double place = share * places[places.length - 1];
    for (int i = 1; i < places.length; i++) {
      if (place < places[i]) {
        return rows.get(i - 1)
            .toward(rows.get(i), (place - places[i - 1]) / (places[i] - places[i - 1]));
      }
    }
    return rows.get(rows.size() - 1);
  }

  /** The first row at this z; the nearer end, if the rows do not reach it before they turn back. */
  public static PlateRow atZ(List<PlateRow> rows, double z) {
    PlateRow from = rows.get(0);
    for (PlateRow to : rows.subList(1, rows.size())) {
      if (z <= from.z() || to.z() <= from.z()) {
        break;
      }
      from = z < to.z() ? from.toward(to, (z - from.z()) / (to.z() - from.z())) : to;
    }
    return from;
  }

  /** Each piece's direction in the side view, from +z toward +y, with no jump of a full turn. */
  public static double[] slopes(List<PlateRow> rows) {
    double[] slopes = new double[rows.size() - 1];
    for (int i = 0; i < slopes.length; i++) {
      double slope =
          Math.atan2(rows.get(i + 1).y() - rows.get(i).y(), rows.get(i + 1).z() - rows.get(i).z());
      slopes[i] = MathUtils.normalizeAngle(slope, i == 0 ? 0 : slopes[i - 1]);
    }
    return slopes;
  }

  /**
   * Each piece's edge in the flat pattern: the angle by which it leads away from the centre line.
   */
  static double[] edgeAngles(List<PlateRow> rows) {
    double[] angles = new double[rows.size() - 1];
    Arrays.setAll(
        angles,
        i ->
            Math.atan2(
                (rows.get(i + 1).width() - rows.get(i).width()) / 2,
                rows.get(i).pathTo(rows.get(i + 1))));
    return angles;
  }

  /** The change from each angle to the next. */
  static double[] turns(double[] angles) {
    double[] turns = new double[angles.length - 1];
    Arrays.setAll(turns, i -> angles[i + 1] - angles[i]);
    return turns;
  }

  /** The same shape with a row at each of so many even steps, if it has fewer pieces than that. */
  public static List<PlateRow> divided(List<PlateRow> rows, int pieces) {
    if (rows.size() > pieces) {
      return rows;
    }
    double[] places = places(rows);
    List<PlateRow> divided = new ArrayList<>();
    for (int i = 1; i < places.length; i++) {
      long parts =
          Math.max(1, Math.round(pieces * (places[i] - places[i - 1]) / places[places.length - 1]));
      for (int part = 0; part < parts; part++) {
        divided.add(rows.get(i - 1).toward(rows.get(i), (double) part / parts));
      }
    }
    divided.add(rows.get(rows.size() - 1));
    return divided;
  }

  /** How far one plate reaches along z, from where the horn's length is counted. */
  public static double reach(Plate plate, Assembly assembly) {
    return assembly.length()
        - assembly.apertureZ()
        + plate.rows().stream().mapToDouble(PlateRow::z).max().orElseThrow();
  }
}
