package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** A plate by place: the length along its centre line from the first row. */
final class Profile {
  private final List<PlateRow> rows;
  private final double[] places;
  private final Polyline edge;

  /** The point of a plate that is nearest to another's. */
  record Nearest(double place, double distance, double halfWidth) {}

  Profile(Plate plate) {
    rows = plate.rows();
    places = new double[rows.size()];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + rows.get(i - 1).pathTo(rows.get(i));
    }
    edge = new Polyline(places, rows.stream().map(Profile::corner).toList());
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
    return nearestTo(point.z(), point.y());
  }

  Nearest nearestTo(double z, double y) {
    double best = Double.POSITIVE_INFINITY;
    double bestPlace = 0;
    for (int i = 1; i < places.length; i++) {
      PlateRow from = rows.get(i - 1);
      double length = places[i] - places[i - 1];
      double run = (rows.get(i).z() - from.z()) / length;
      double rise = (rows.get(i).y() - from.y()) / length;
      double dz = z - from.z();
      double dy = y - from.y();
      double along = Math.max(0, Math.min(length, dz * run + dy * rise));
      dz -= along * run;
      dy -= along * rise;
      double square = dz * dz + dy * dy;
      if (square < best) {
        best = square;
        bestPlace = places[i - 1] + along;
      }
    }
    return new Nearest(bestPlace, Math.sqrt(best), at(bestPlace).width() / 2);
  }

  /** The plate's edge between two places, as a polynomial with the same ends. */
  SpaceCurve edge(double from, double to) {
    return edge.fit(from, to);
  }

  /** A row's end at positive x. */
  static Vec3 corner(PlateRow row) {
    return new Vec3(row.width() / 2, row.y(), row.z());
  }

  /** The unit vector from a row toward the next, on the centre line. */
  Vec3 heading(int piece) {
    PlateRow from = rows.get(piece);
    PlateRow to = rows.get(piece + 1);
    return new Vec3(0, to.y() - from.y(), to.z() - from.z()).times(1 / from.pathTo(to));
  }

  int pieceAt(double place) {
    return edge.pieceAt(place);
  }
}
