package org.temhorn.physics.internal.holder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** The part of the lower plate that a through connector's flange lies against. */
public final class FlangePad {
  /** A plate that misses the flange by less than this still carries it. */
  private static final double SLACK = 0.02e-3;

  private FlangePad() {}

  /** Whether the plate is flat and wide enough all over the square of a flange at this z. */
  public static boolean covers(Plate lower, double flange, double axis) {
    double from = axis - flange / 2 + SLACK;
    double to = axis + flange / 2 - SLACK;
    List<PlateRow> rows = lower.rows();
    if (lower.first().z() > from) {
      return false;
    }
    for (int i = 1; i < rows.size() && rows.get(i).z() > rows.get(i - 1).z(); i++) {
      PlateRow start = rows.get(i - 1);
      PlateRow end = rows.get(i);
      double run = end.z() - start.z();
      if (end.z() <= from) {
        continue;
      }
      PlateRow one = start.toward(end, Math.max(0, (from - start.z()) / run));
      PlateRow other = start.toward(end, Math.min(1, (to - start.z()) / run));
      if (Math.min(one.width(), other.width()) < flange - SLACK
          || Math.abs(one.y() - other.y()) > SLACK) {
        return false;
      }
      if (end.z() >= to) {
        return true;
      }
    }
    return false;
  }

  /**
   * The same horn with the rear of its lower plate enlarged to carry a through flange. It stays as
   * it is if it carries the flange already, or if the plate bends within the pad.
   */
  public static Assembly enlarged(Assembly plates) {
    Optional<Connector> connector = plates.connector();
    if (connector.isEmpty()
        || !(connector.get().mount() instanceof Mount.Through through)
        || covers(plates.lower(), connector.get().flange(), through.z())) {
      return plates;
    }
    double reach = connector.get().padReach();
    double front = through.z() + reach;
    List<PlateRow> rows = plates.lower().rows();
    PlateRow first = rows.get(0);
    int replaced = (int) rows.stream().takeWhile(row -> row.z() < front + SLACK).count();
    if (replaced == rows.size()
        || rows.subList(0, replaced + 1).stream().anyMatch(row -> row.y() != first.y())) {
      return plates;
    }
    double width =
        rows.subList(0, replaced).stream()
            .mapToDouble(PlateRow::width)
            .reduce(2 * reach, Math::max);
    List<PlateRow> padded = new ArrayList<>();
    padded.add(new PlateRow(Math.min(first.z(), through.z() - reach), first.y(), width));
    padded.add(new PlateRow(front, first.y(), width));
    padded.addAll(rows.subList(replaced, rows.size()));
    return plates.withPlates(plates.upper(), new Plate(padded));
  }

  /** A frame's collar needs the pad, and room between it and the throat. */
  static void require(Assembly plates, Connector connector, double axis) {
    if (!covers(plates.lower(), connector.flange(), axis)) {
      throw new ImpossibleAssemblyException(
          "with a build method, the lower plate must be flat and cover the connector's flange, "
              + mm(connector.flange())
              + " square");
    }
    if (Flare.throat(plates) - axis < FrameSizes.pinToThroat(connector) - SLACK) {
      throw new ImpossibleAssemblyException(
          "the frame's collar needs the connector's axis "
              + mm(FrameSizes.pinToThroat(connector))
              + " or more behind the throat");
    }
  }

  private static String mm(double length) {
    return String.format(Locale.ROOT, "%.1f mm", 1e3 * length);
  }
}
