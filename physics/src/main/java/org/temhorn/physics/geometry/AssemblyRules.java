package org.temhorn.physics.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What must hold for two plates and a connector to be put together. Rows count from 1. */
final class AssemblyRules {
  /** Sheets closer than this touch. */
  private static final double CONTACT = 1e-7;

  /** How far from parallel the plates may be at a through pin. */
  private static final double TILT = Math.toRadians(3);

  private AssemblyRules() {}

  static void check(Plate upper, Plate lower, Optional<Connector> connector) {
    if (upper.first().y() <= lower.first().y()) {
      throw impossible(
          "row 1 of the upper plate (y = %s) must lie above row 1 of the lower plate (y = %s)",
          mm(upper.first().y()), mm(lower.first().y()));
    }
    requireApart(upper, "upper", lower, "lower");
    requireApart(upper, "upper", upper, "upper");
    requireApart(lower, "lower", lower, "lower");
    if (connector.isPresent()) {
      if (connector.get().mount() instanceof Mount.Through through) {
        checkThrough(upper, lower, connector.get(), through.z());
      } else {
        checkEnd(upper, lower, connector.get());
      }
    }
  }

  /** Both plates hold x = 0, so they meet exactly where their side views do. */
  private static void requireApart(Plate one, String name, Plate other, String otherName) {
    boolean isSame = name.equals(otherName);
    List<PlateRow> rows = one.rows();
    if (isSame
        && IntStream.range(1, rows.size()).allMatch(i -> rows.get(i).z() > rows.get(i - 1).z())) {
      return;
    }
    for (int i = 1; i < rows.size(); i++) {
      // Of a plate's own next piece only the far end counts: it touches if the plate folds flat.
      boolean foldsFlat =
          isSame
              && i + 1 < rows.size()
              && (piece(one, i).distanceTo(rows.get(i + 1).z(), rows.get(i + 1).y()) < CONTACT
                  || piece(one, i + 1).distanceTo(rows.get(i - 1).z(), rows.get(i - 1).y())
                      < CONTACT);
      int met = foldsFlat ? i + 1 : firstMet(piece(one, i), other, isSame ? i + 2 : 1, CONTACT);
      if (met > 0) {
        throw impossible(
            "the %s plate between its rows %d and %d touches or crosses the %s plate between its"
                + " rows %d and %d",
            name, i, i + 1, otherName, met, met + 1);
      }
    }
  }

  private static void checkThrough(Plate upper, Plate lower, Connector connector, double z) {
    PlateRow top = rowAt(upper, "upper", z, connector.pinDiameter(), "pin");
    PlateRow face = rowAt(lower, "lower", z, connector.dielectricDiameter(), "hole");
    rowAt(lower, "lower", z, connector.bodyDiameter(), "body");
    if (top.y() <= face.y()) {
      throw impossible("at the pin (z = %s) the upper plate is not above the lower", mm(z));
    }
    double radius = connector.bodyDiameter() / 2;
    Segment axis = new Segment(z, face.y() - 1.01 * radius, z, face.y() - connector.cable());
    if (connector.cable() > 1.01 * radius) {
      requireClear(axis, radius, upper, "upper", "the cable");
      requireClear(axis, radius, lower, "lower", "the cable");
    }
  }

  /** The plate's row on the axis, if a round part of this diameter lies flat within the plate. */
  private static PlateRow rowAt(Plate plate, String name, double z, double diameter, String part) {
    List<PlateRow> rows = plate.rows();
    double radius = diameter / 2;
    int end = 1;
    while (end < rows.size() && rows.get(end).z() > rows.get(end - 1).z()) {
      end++;
    }
    if (z - radius <= rows.get(0).z() || z + radius >= rows.get(end - 1).z()) {
      throw impossible(
          "the connector's %s (%s across, at z = %s) misses the %s plate or overhangs its edge:"
              + " rows 1 to %d run from z = %s to %s",
          part, mm(diameter), mm(z), name, end, mm(rows.get(0).z()), mm(rows.get(end - 1).z()));
    }
    PlateRow onAxis = rows.get(0);
    for (int i = 1; i < end; i++) {
      PlateRow from = rows.get(i - 1);
      PlateRow to = rows.get(i);
      if (to.z() <= z - radius || from.z() >= z + radius) {
        continue;
      }
      Segment edge = new Segment(from.z(), from.width() / 2, to.z(), to.width() / 2);
      if (edge.distanceTo(z, 0) <= radius) {
        throw impossible(
            "the connector's %s (%s across) is wider than the %s plate between its rows %d and %d",
            part, mm(diameter), name, i, i + 1);
      }
      if (Math.abs(Math.atan2(to.y() - from.y(), to.z() - from.z())) > TILT) {
        throw impossible(
            "the %s plate must run along z under the connector's %s (%s across, at z = %s), but"
                + " it slopes between its rows %d and %d",
            name, part, mm(diameter), mm(z), i, i + 1);
      }
      if (from.z() <= z) {
        onAxis = from.toward(to, Math.min(1, (z - from.z()) / (to.z() - from.z())));
      }
    }
    return onAxis;
  }

  private static void checkEnd(Plate upper, Plate lower, Connector connector) {
    double face = lower.first().z();
    double axis = upper.first().y();
    double drop = axis - lower.first().y();
    if (upper.first().z() <= face) {
      throw impossible(
          "row 1 of the upper plate (z = %s) must lie ahead of the connector's face, which is at"
              + " row 1 of the lower plate (z = %s), or the flange shorts it",
          mm(upper.first().z()), mm(face));
    }
    if (drop < connector.dielectricDiameter() / 2 - CONTACT) {
      throw impossible(
          "row 1 of the lower plate lies %s below the pin's axis (row 1 of the upper plate), so it"
              + " crosses the dielectric; it must be at least %s below",
          mm(drop), mm(connector.dielectricDiameter() / 2));
    }
    if (drop > connector.flange() / 2 + CONTACT) {
      throw impossible(
          "row 1 of the lower plate lies %s below the pin's axis (row 1 of the upper plate), so it"
              + " misses the flange, which reaches %s",
          mm(drop), mm(connector.flange() / 2));
    }
    double half = connector.flange() / 2;
    Segment flange = new Segment(face, axis - half, face, axis + half);
    requireClear(flange, CONTACT, upper, "upper", "the flange");
    if (lower.rows().get(1).z() <= face || firstMet(flange, lower, 2, CONTACT) > 0) {
      throw impossible("after its row 1, the lower plate must lead away from the flange");
    }
    double pin = connector.pinDiameter() / 2;
    requireClear(
        new Segment(face, axis - pin, upper.first().z(), axis - pin),
        CONTACT,
        lower,
        "lower",
        "the pin");
    if (upper.rows().get(1).z() <= upper.first().z()) {
      throw impossible("after its row 1, the upper plate must lead away from the pin");
    }
  }

  private static void requireClear(
      Segment part, double clearance, Plate plate, String name, String partName) {
    int met = firstMet(part, plate, 1, clearance);
    if (met > 0) {
      throw impossible(
          "the %s plate touches %s between its rows %d and %d", name, partName, met, met + 1);
    }
  }

  /** The first piece, from this one on, that comes within the clearance of a line; 0 if none. */
  private static int firstMet(Segment line, Plate plate, int from, double clearance) {
    for (int i = from; i < plate.rows().size(); i++) {
      if (line.meets(piece(plate, i), clearance)) {
        return i;
      }
    }
    return 0;
  }

  /** The side view from one row to the next. */
  private static Segment piece(Plate plate, int firstRow) {
    PlateRow from = plate.rows().get(firstRow - 1);
    PlateRow to = plate.rows().get(firstRow);
    return new Segment(from.z(), from.y(), to.z(), to.y());
  }

  static String mm(double length) {
    return String.format(Locale.ROOT, "%.3f", 1e3 * length).replaceAll("\\.?0+$", "") + " mm";
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static ImpossibleAssemblyException impossible(String format, Object... values) {
    return new ImpossibleAssemblyException(String.format(Locale.ROOT, format, values));
  }
}
