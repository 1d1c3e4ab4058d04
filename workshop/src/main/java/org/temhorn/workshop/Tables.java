package org.temhorn.workshop;

import static org.temhorn.formats.store.Decimals.millimetres;

import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.Vertex;

/** The plates and the lofts as the tables that {@code analyze} reads. */
final class Tables {
  private Tables() {}

  static String stations(Horn horn) {
    StringBuilder text = new StringBuilder("z_mm,gap_mm,width_mm\n");
    for (Station at : horn.stations()) {
      text.append(
              String.join(",", millimetres(at.z()), millimetres(at.gap()), millimetres(at.width())))
          .append('\n');
    }
    return text.toString();
  }

  static String plates(Assembly assembly) {
    StringBuilder text = new StringBuilder("plate,z_mm,y_mm,width_mm,ohms_per_square\n");
    for (PlateSide side : PlateSide.values()) {
      for (PlateRow row : assembly.plate(side).rows()) {
        text.append(side.key()).append(',').append(cells(row, ",")).append('\n');
      }
    }
    return text.toString();
  }

  static String sections(Loft loft) {
    StringBuilder text = new StringBuilder("section,x_mm,y_mm,z_mm\n");
    for (int i = 0; i < loft.sections().size(); i++) {
      for (Vertex at : loft.sections().get(i).corners()) {
        text.append(i + 1)
            .append(',')
            .append(String.join(",", millimetres(at.x()), millimetres(at.y()), millimetres(at.z())))
            .append('\n');
      }
    }
    return text.toString();
  }

  /** z, y and width in millimetres, and the sheet resistance. */
  static String cells(PlateRow row, String separator) {
    return String.join(
        separator,
        millimetres(row.z()),
        millimetres(row.y()),
        millimetres(row.width()),
        Decimals.significant(row.sheetResistance(), 9));
  }
}
