package org.temhorn.physics.internal.mesher;

import java.util.Arrays;
import java.util.List;
import org.temhorn.physics.internal.patch.Legendre;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** A line in space that is straight between its points, each of which has a rising place. */
final class Polyline {
  private static final int DEGREE = 4;

  private final double[] places;
  private final List<Vec3> points;

  Polyline(double[] places, List<Vec3> points) {
    this.places = places;
    this.points = points;
  }

  Vec3 at(double place) {
    int i = pieceAt(place);
    return points
        .get(i)
        .toward(points.get(i + 1), (place - places[i]) / (places[i + 1] - places[i]));
  }

  /**
   * A polynomial with the same ends as the line between two places. Its slope is the least-squares
   * fit of the line's, so it runs through the facets and not outside their corners.
   */
  SpaceCurve fit(double from, double to) {
    Vec3[] terms = new Vec3[DEGREE];
    Arrays.fill(terms, new Vec3(0, 0, 0));
    double[] before = Legendre.integrals(DEGREE, 0);
    for (int i = pieceAt(from); i < places.length - 1 && places[i] < to; i++) {
      double[] after =
          Legendre.integrals(DEGREE, (Math.min(to, places[i + 1]) - from) / (to - from));
      Vec3 slope =
          points.get(i + 1).minus(points.get(i)).times((to - from) / (places[i + 1] - places[i]));
      for (int n = 0; n < DEGREE; n++) {
        terms[n] = terms[n].plus(slope.times(after[n] - before[n]));
      }
      before = after;
    }
    Vec3 start = at(from);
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

  int pieceAt(double place) {
    int found = Arrays.binarySearch(places, place);
    return Math.max(0, Math.min(places.length - 2, found >= 0 ? found : -found - 2));
  }
}
