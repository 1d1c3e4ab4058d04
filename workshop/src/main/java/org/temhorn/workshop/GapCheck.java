package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.workshop.BentSheet.Line;

/** A distance between the plates' inner faces, on the centre line, to measure on the built horn. */
record GapCheck(String letter, String place, Line upper, Line lower) {
  static List<GapCheck> all(Workpiece horn) {
    List<GapCheck> checks = new ArrayList<>();
    double feed = horn.coax().map(coax -> coax.tip().x()).orElse(horn.rear());
    addAt(checks, horn, feed, horn.coax().isPresent() ? "At the pin" : "At the port");
    if (horn.throat() > feed) {
      addAt(checks, horn, horn.throat(), "At the throat");
    }
    double flare = horn.front() - horn.throat();
    addAt(checks, horn, horn.throat() + flare / 4, "A quarter of the way");
    addAt(checks, horn, horn.throat() + flare / 2, "Halfway");
    addAt(checks, horn, horn.throat() + flare * 3 / 4, "Three quarters of the way");
    addAt(checks, horn, horn.front(), "At the aperture");
    if (!horn.upper().front().equals(horn.upper().whole().last())
        || !horn.lower().front().equals(horn.lower().whole().last())) {
      add(
          checks,
          "Between the plates' ends",
          horn.upper().whole().last(),
          horn.lower().whole().last());
    }
    return checks;
  }

  double gap() {
    return upper.inner().minus(lower.inner()).length();
  }

  /**
   * The most that the tolerances can change it by: the gap's, and both flares turned about the
   * throat.
   */
  double tolerance(Workpiece horn, Tolerances build) {
    return Point.MM * build.gap()
        + build.bend() * (lever(horn, horn.upper(), upper) + lever(horn, horn.lower(), lower));
  }

  private double lever(Workpiece horn, BentSheet sheet, Line line) {
    Line throat = sheet.at(horn.throat());
    Point across = upper.inner().minus(lower.inner()).normal();
    return line.flat() > throat.flat()
        ? Math.abs(line.inner().minus(throat.inner()).dot(across))
        : 0;
  }

  private static void addAt(List<GapCheck> checks, Workpiece horn, double z, String place) {
    add(checks, place, horn.upper().at(z), horn.lower().at(z));
  }

  private static void add(List<GapCheck> checks, String place, Line upper, Line lower) {
    checks.add(new GapCheck(Character.toString('A' + checks.size()), place, upper, lower));
  }
}
