package org.temhorn.physics.internal.mesher;

import java.util.Arrays;
import java.util.List;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Legendre;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** A plate by place: the length along its centre line from the first row. */
final class Profile {
  private static final int DEGREE = 4;

  private final List<PlateRow> rows;
  private final double[] places;

  /** The point of a plate that is nearest to another's. */
  record Nearest(double place, double distance, double halfWidth) {}

  Profile(Plate plate) {
    rows = plate.rows();
    places = new double[rows.size()];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + rows.get(i - 1).pathTo(rows.get(i));
    }
  }

  int rows() {
    return rows.size();
  }

  PlateRow row(int index) {
    return rows.get(index);
  }

  double place(int row) {
    return places[row];
  }

  double length() {
    return places[places.length - 1];
  }

  PlateRow at(double place) {
    int i = pieceAt(place);
    return rows.get(i).toward(rows.get(i + 1), (place - places[i]) / (places[i + 1] - places[i]));
  }

  /** Where the plate first reaches this z. */
  double placeOf(double z) {
    int i = 1;
    while (i < places.length - 1 && rows.get(i).z() < z) {
      i++;
    }
    double fraction = (z - rows.get(i - 1).z()) / (rows.get(i).z() - rows.get(i - 1).z());
    return places[i - 1] + fraction * (places[i] - places[i - 1]);
  }

  /** In the side view. */
  Nearest nearestTo(PlateRow point) {
    double best = Double.POSITIVE_INFINITY;
    double bestPlace = 0;
    for (int i = 1; i < places.length; i++) {
      PlateRow from = rows.get(i - 1);
      double length = places[i] - places[i - 1];
      double run = (rows.get(i).z() - from.z()) / length;
      double rise = (rows.get(i).y() - from.y()) / length;
      double dz = point.z() - from.z();
      double dy = point.y() - from.y();
      double along = Math.max(0, Math.min(length, dz * run + dy * rise));
      double square = Math.pow(dz - along * run, 2) + Math.pow(dy - along * rise, 2);
      if (square < best) {
        best = square;
        bestPlace = places[i - 1] + along;
      }
    }
    return new Nearest(bestPlace, Math.sqrt(best), at(bestPlace).width() / 2);
  }

  /**
   * The plate's edge between two places, as a polynomial with the same ends. Its slope is the
   * least-squares fit of the edge's, so it runs through the facets and not outside their corners.
   */
  SpaceCurve edge(double from, double to) {
    Vec3[] terms = new Vec3[DEGREE];
    Arrays.fill(terms, new Vec3(0, 0, 0));
    double[] before = Legendre.integrals(DEGREE, 0);
    for (int i = pieceAt(from); i < places.length - 1 && places[i] < to; i++) {
      double[] after =
          Legendre.integrals(DEGREE, (Math.min(to, places[i + 1]) - from) / (to - from));
      Vec3 slope =
          corner(rows.get(i + 1))
              .minus(corner(rows.get(i)))
              .times((to - from) / (places[i + 1] - places[i]));
      for (int n = 0; n < DEGREE; n++) {
        terms[n] = terms[n].plus(slope.times(after[n] - before[n]));
      }
      before = after;
    }
    Vec3 start = corner(at(from));
    return SpaceCurve.through(
        DEGREE,
        place -> {
          double[] integrals = Legendre.integrals(DEGREE, place);
          Vec3 point = start;
          for (int n = 0; n < DEGREE; n++) {
            point = point.plus(terms[n].times(integrals[n]));
          }
          return point;
        });
  }

  /** A row's end at positive x. */
  static Vec3 corner(PlateRow row) {
    return new Vec3(row.width() / 2, row.y(), row.z());
  }

  private int pieceAt(double place) {
    int found = Arrays.binarySearch(places, place);
    return Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
  }
}
