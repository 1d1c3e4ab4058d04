package org.temhorn.optimizer.internal.quick;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;

/**
 * The mirrored horn with an assembly's gap and impedance, from its pin to where a plate turns back.
 *
 * @param resistances of both plates together, in ohms, from each station to the next
 */
record EquivalentHorn(Horn horn, List<Double> resistances) {

  /** A plate steeper than this no longer guides the wave along z. */
  private static final double STEEPEST = Math.tan(Math.toRadians(86));

  static EquivalentHorn of(Assembly assembly) {
    List<PlateRow> upper = forward(assembly.upper());
    List<PlateRow> lower = forward(assembly.lower());
    if (assembly.connector().map(Connector::mount).orElse(null) instanceof Mount.Through through) {
      upper = new ArrayList<>(upper);
      PlateRow atPin = rowAt(upper, through.z());
      upper.removeIf(row -> row.z() <= through.z());
      upper.add(0, atPin);
    }
    List<Station> stations = new ArrayList<>();
    List<Double> resistances = new ArrayList<>();
    for (int i = 0; i < upper.size(); i++) {
      PlateRow top = upper.get(i);
      stations.add(section(top, rowAt(lower, top.z())));
      if (i > 0) {
        PlateRow middle = upper.get(i - 1).toward(top, 0.5);
        PlateRow below = rowAt(lower, middle.z());
        double perLength =
            middle.sheetResistance() / middle.width() + below.sheetResistance() / below.width();
        resistances.add(perLength * upper.get(i - 1).pathTo(top));
      }
    }
    return new EquivalentHorn(new Horn(stations), resistances);
  }

  boolean isLoaded() {
    return resistances.stream().anyMatch(ohms -> ohms > 0);
  }

  /**
   * Unequal strips count as two microstrips on either side of a plane, which lies nearer the wider
   * one. That is exact for equal strips and for one strip over a ground plane.
   */
  static Station section(PlateRow top, PlateRow bottom) {
    double gap = top.y() - bottom.y();
    double ratio = top.width() / bottom.width();
    if (Math.abs(ratio - 1) < 1e-9) {
      return new Station(top.z(), gap, top.width());
    }
    double above = gap / (1 + ratio * ratio);
    double impedance =
        (StripLine.impedance(top.width() / (2 * above))
                + StripLine.impedance(bottom.width() / (2 * (gap - above))))
            / 2;
    return new Station(top.z(), gap, gap * StripLine.widthOverGap(Math.min(impedance, 1000)));
  }

  /** Beyond either end, that end's row. */
  static PlateRow rowAt(List<PlateRow> rows, double z) {
    int next = 1;
    while (next < rows.size() - 1 && rows.get(next).z() < z) {
      next++;
    }
    PlateRow from = rows.get(next - 1);
    PlateRow to = rows.get(next);
    return from.toward(to, Math.max(0, Math.min(1, (z - from.z()) / (to.z() - from.z()))));
  }

  private static List<PlateRow> forward(Plate plate) {
    List<PlateRow> rows = plate.rows();
    int end = 2;
    while (end < rows.size()
        && Math.abs(rows.get(end).y() - rows.get(end - 1).y())
            < STEEPEST * (rows.get(end).z() - rows.get(end - 1).z())) {
      end++;
    }
    return rows.subList(0, end);
  }
}
