package org.temhorn.physics.geometry;

import java.util.List;

/**
 * Whether a plate can be cut from sheet and bent: one sharp fold at most, at the throat; other
 * bends no tighter than 5% of the length; no slope beyond 85°; nowhere narrower than half the feed.
 */
public final class Buildability {
  private static final double LEAST_RADIUS_OVER_LENGTH = 0.05;
  private static final double STEEPEST_SLOPE = Math.toRadians(85);

  /** How much of each allowance is left, as a fraction of it; negative when it is exceeded. */
  public record Margins(double bend, double slope, double width) {
    public double least() {
      return Math.min(bend, Math.min(slope, width));
    }
  }

  private Buildability() {}

  public static boolean isBuildable(Horn horn) {
    return margins(horn).least() >= 0;
  }

  public static Margins margins(Horn horn) {
    List<Station> stations = horn.stations();
    double curvature = 0;
    double steepest = 0;
    double narrowest = horn.port().width();
    double lastSlope = 0;
    double lastPath = 0;
    for (int i = 1; i < stations.size(); i++) {
      Station from = stations.get(i - 1);
      Station to = stations.get(i);
      double slope = Math.atan((to.gap() - from.gap()) / 2 / (to.z() - from.z()));
      double path = from.pathTo(to);
      if (i > 1 && from.z() != 0) {
        // The bend has to fit within the shorter of the two facets that it joins.
        curvature = Math.max(curvature, Math.abs(slope - lastSlope) / Math.min(path, lastPath));
      }
      steepest = Math.max(steepest, Math.abs(slope));
      narrowest = Math.min(narrowest, to.width());
      lastSlope = slope;
      lastPath = path;
    }
    return new Margins(
        1 - curvature * LEAST_RADIUS_OVER_LENGTH * horn.length(),
        1 - steepest / STEEPEST_SLOPE,
        narrowest / (horn.port().width() / 2) - 1);
  }
}
