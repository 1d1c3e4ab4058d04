package org.temhorn.report.page;

import java.util.List;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.geometry.Vertex;
import org.temhorn.report.text.HornSize;

/** Writes a horn's parts in millimetres, for assembly.js to read back. */
final class GeometryData {
  /** The page can save the plates as a table, so they keep their digits. */
  private static final int SAVED_DECIMALS = 6;

  private static final int DRAWN_DECIMALS = 2;

  private GeometryData() {}

  /** Its sizes, plates, connector and plastic. */
  static void write(PageData data, Assembly horn) {
    data.key("size").list(HornSize.PLATES.millimetres(horn), side -> data.number(side, 4));
    data.key("overall").list(HornSize.OVERALL.millimetres(horn), side -> data.number(side, 4));
    data.key("plates").object(() -> plates(data, horn.upper(), horn.lower(), SAVED_DECIMALS));
    data.key("thickness").figure(Figure.LENGTH, horn.thickness());
    if (horn.thickness() > 0) {
      Plate upper = horn.outerFace(PlateSide.UPPER);
      Plate lower = horn.outerFace(PlateSide.LOWER);
      data.key("outerFaces").object(() -> plates(data, upper, lower, DRAWN_DECIMALS));
    }
    data.key("dielectrics").objects(horn.lofts(), loft -> dielectric(data, loft));
    horn.connector()
        .ifPresent(connector -> data.key("connector").object(() -> connector(data, connector)));
  }

  /** Rows of z in millimetres and ohms, wherever both plates run forward. */
  static void impedances(PageData data, Assembly horn) {
    data.key("impedances")
        .list(
            ImpedanceProfile.of(horn),
            point -> data.series(2, i -> data.number(i == 0 ? 1e3 * point.z() : point.ohms(), 2)));
  }

  /** A lower plate that mirrors the upper is left out. */
  private static void plates(PageData data, Plate upper, Plate lower, int decimals) {
    data.key("upper").list(upper.rows(), row -> row(data, row, decimals));
    if (!upper.mirrored().equals(lower)) {
      data.key("lower").list(lower.rows(), row -> row(data, row, decimals));
    }
  }

  private static void row(PageData data, PlateRow row, int decimals) {
    double[] cells = {1e3 * row.z(), 1e3 * row.y(), 1e3 * row.width(), row.sheetResistance()};
    data.series(row.sheetResistance() > 0 ? 4 : 3, i -> data.number(cells[i], decimals));
  }

  private static void dielectric(PageData data, Loft loft) {
    data.key("permittivity").number(loft.material().permittivity(), 3);
    data.key("sections")
        .list(loft.sections(), section -> data.list(section.corners(), at -> corner(data, at)));
  }

  private static void corner(PageData data, Vertex at) {
    data.list(List.of(at.x(), at.y(), at.z()), metres -> data.number(1e3 * metres, DRAWN_DECIMALS));
  }

  private static void connector(PageData data, Connector connector) {
    data.key("type").text(connector.type().key()).key("mount").text(connector.mount().key());
    if (connector.mount() instanceof Mount.Through through) {
      data.key("z").number(1e3 * through.z(), SAVED_DECIMALS);
    }
    data.key("pin_diameter").number(1e3 * connector.pinDiameter(), SAVED_DECIMALS);
    data.key("dielectric_diameter").number(1e3 * connector.dielectricDiameter(), SAVED_DECIMALS);
    data.key("body_diameter").number(1e3 * connector.bodyDiameter(), SAVED_DECIMALS);
    data.key("flange").number(1e3 * connector.flange(), SAVED_DECIMALS);
    data.key("cable").number(1e3 * connector.cable(), SAVED_DECIMALS);
  }
}
