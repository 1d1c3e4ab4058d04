package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plate's side view by place, which is the length along it from the first row, and the surfaces
 * parallel to it on its outer side.
 */
final class PlatePath {
  /** Places closer than this are one. */
  static final double SAME_PLACE = 1e-6;

  /** A mitre's shift along the plate fades out over this many times its own size. */
  private static final double MITRE_REACH = 3;

  /** A piece shorter than this share of both its neighbours is a step. */
  private static final double STEP = 0.03;

  private final List<PlateRow> rows;
  private final int outward;
  private final double[] places;

  /** Of each piece, from +z toward the outer side. */
  private final double[] headings;

  /** At each row, the tangent of half the turn toward the outer side. */
  private final double[] mitres;

  private final double sharpest;

  PlatePath(Plate plate, PlateSide side) {
    rows = plate.rows();
    outward = side.outward();
    places = new double[rows.size()];
    headings = new double[rows.size() - 1];
    mitres = new double[rows.size()];
    for (int i = 0; i < headings.length; i++) {
      PlateRow from = rows.get(i);
      PlateRow to = rows.get(i + 1);
      places[i + 1] = places[i] + from.pathTo(to);
      headings[i] = Math.atan2(outward * (to.y() - from.y()), to.z() - from.z());
    }
    for (int i = 1; i < headings.length; i++) {
      // A step in width is written as a very short piece, whose own heading means nothing.
      if (i + 1 < headings.length
          && pieceLength(i) < STEP * Math.min(pieceLength(i - 1), pieceLength(i + 1))) {
        headings[i] = headings[i - 1];
      }
      mitres[i] = Math.tan((headings[i] - headings[i - 1]) / 2);
    }
    sharpest = Arrays.stream(mitres).map(Math::abs).max().orElseThrow();
  }

  double length() {
    return places[places.length - 1];
  }

  double place(int row) {
    return places[row];
  }

  /** The rows up to where the plate first stops advancing along z. */
  List<PlateRow> forwardRows() {
    int end = 1;
    while (end < rows.size() && rows.get(end).z() > rows.get(end - 1).z()) {
      end++;
    }
    return rows.subList(0, end);
  }

  double forwardEnd() {
    return rows.get(forwardRows().size() - 1).z();
  }

  /** Where the plate first reaches this z; its start or its end if it never does. */
  double placeOf(double z) {
    if (z <= rows.get(0).z()) {
      return 0;
    }
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).z() >= z) {
        double fraction = (z - rows.get(i - 1).z()) / (rows.get(i).z() - rows.get(i - 1).z());
        return places[i - 1] + fraction * (places[i] - places[i - 1]);
      }
    }
    return length();
  }

  PlateRow atZ(double z) {
    return offset(placeOf(z), 0);
  }

  /**
   * The line across the parallel surface at a depth. The surface is mitred at each bend. Points
   * beside a bend slide along with the mitre, so that they keep their order however close they are.
   */
  PlateRow offset(double place, double depth) {
    int piece = pieceAt(place);
    PlateRow row =
        rows.get(piece)
            .toward(
                rows.get(piece + 1), (place - places[piece]) / (places[piece + 1] - places[piece]));
    double slide = 0;
    double farthest = MITRE_REACH * depth * sharpest;
    for (int i = pieceAt(place - farthest); i <= pieceAt(place + farthest) && depth > 0; i++) {
      double shift = depth * mitres[i];
      double distance = Math.abs(place - places[i]);
      if (distance < MITRE_REACH * Math.abs(shift)) {
        slide += (i <= piece ? shift : -shift) * (1 - distance / (MITRE_REACH * Math.abs(shift)));
      }
    }
    double run = Math.cos(headings[piece]);
    double rise = Math.sin(headings[piece]);
    return new PlateRow(
        row.z() - depth * rise + slide * run,
        row.y() + outward * (depth * run + slide * rise),
        row.width(),
        place >= length() ? rows.get(rows.size() - 1).sheetResistance() : row.sheetResistance());
  }

  /** What lies between two depths, from one place to another. Empty if it has no length. */
  List<LoftSection> layer(double from, double to, double inner, double outer) {
    if (to - from < SAME_PLACE) {
      return List.of();
    }
    List<Double> cuts = new ArrayList<>(List.of(from));
    Arrays.stream(places)
        .filter(p -> p > from + SAME_PLACE && p < to - SAME_PLACE)
        .forEach(cuts::add);
    cuts.add(to);
    return cuts.stream()
        .map(place -> LoftSection.between(offset(place, inner), offset(place, outer)))
        .toList();
  }

  private double pieceLength(int piece) {
    return places[piece + 1] - places[piece];
  }

  private int pieceAt(double place) {
    int found = Arrays.binarySearch(places, place);
    return Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
  }
}
