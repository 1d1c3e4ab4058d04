package org.temhorn.physics.internal.holder;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.PlateRow;

/** Where a plate's flare starts and ends. A rolled edge is no part of it. */
final class Flare {
  /** Well above what stored rows are rounded by. */
  static final double SAME = 2e-8;

  private Flare() {}

  /** Plates that do not straddle z = 0 are all flare. */
  static double throat(Assembly plates) {
    double rear = Math.max(plates.upper().first().z(), plates.lower().first().z());
    return rear < 0 && plates.apertureZ() > 0 ? 0 : rear;
  }

  /**
   * The index of the flare's last row. Where a plate turns back moves from row to row as its roll
   * changes, so the roll is known by its arc of equal pieces instead.
   */
  static int lastRow(List<PlateRow> rows) {
    int last = rows.size() - 1;
    int forward = 0;
    while (forward < last && rows.get(forward + 1).z() > rows.get(forward).z()) {
      forward++;
    }
    if (forward == last) {
      return last;
    }
    double piece = rows.get(last - 1).pathTo(rows.get(last));
    int start = last - 1;
    while (start > 0
        && rows.get(start - 1).z() > SAME
        && Math.abs(rows.get(start - 1).pathTo(rows.get(start)) - piece) < SAME) {
      start--;
    }
    return Math.min(forward, start);
  }

  /** The inner face from the throat to the flare's end. */
  static List<SidePoint> profile(List<PlateRow> rows, double throat) {
    List<SidePoint> all = rows.subList(0, lastRow(rows) + 1).stream().map(SidePoint::of).toList();
    List<SidePoint> flare = new ArrayList<>(List.of(at(all, throat)));
    all.stream().filter(point -> point.z() > throat + SAME).forEach(flare::add);
    if (flare.size() < 2) {
      throw new ImpossibleAssemblyException(
          "a plate ends before the throat, so nothing can hold it");
    }
    return flare;
  }

  /** The first point of a line at this z, or the line's nearer end. */
  static SidePoint at(List<SidePoint> line, double z) {
    SidePoint before = line.get(0);
    for (SidePoint point : line) {
      if (point.z() >= z) {
        return point.z() > before.z()
            ? before.toward(point, (z - before.z()) / (point.z() - before.z()))
            : point;
      }
      before = point;
    }
    return before;
  }

  static double length(List<SidePoint> line) {
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length += line.get(i - 1).distanceTo(line.get(i));
    }
    return length;
  }
}
