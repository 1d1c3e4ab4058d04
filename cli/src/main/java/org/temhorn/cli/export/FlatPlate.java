package org.temhorn.cli.export;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/**
 * A plate before it is bent. x runs along the metal from the port, and y across it from the centre
 * line.
 */
record FlatPlate(List<Point> outline, List<Bend> bends) {
  /** Finer than anyone can bend. */
  private static final double LEAST_BEND = Math.toRadians(0.05);

  /**
   * A line across the plate.
   *
   * @param end where it meets the edge on the side of positive y
   * @param angle positive away from the other plate
   * @param isThroat whether this is the one sharp fold, where the flare starts
   */
  record Bend(Point end, double angle, boolean isThroat) {}

  static FlatPlate of(Horn horn) {
    List<Station> stations = horn.stations();
    List<Point> edge = new ArrayList<>(List.of(new Point(0, horn.port().width() / 2)));
    List<Bend> bends = new ArrayList<>();
    for (int i = 1; i < stations.size(); i++) {
      Station before = stations.get(i - 1);
      Station here = stations.get(i);
      edge.add(new Point(edge.get(i - 1).x() + before.pathTo(here), here.width() / 2));
      double angle =
          i + 1 < stations.size() ? slope(here, stations.get(i + 1)) - slope(before, here) : 0;
      if (Math.abs(angle) >= LEAST_BEND) {
        bends.add(new Bend(edge.get(i), angle, here.z() == 0));
      }
    }
    return new FlatPlate(Point.outlineBelow(edge), bends);
  }

  private static double slope(Station from, Station to) {
    return Math.atan2((to.gap() - from.gap()) / 2, to.z() - from.z());
  }
}
