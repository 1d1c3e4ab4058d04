package org.temhorn.optimizer.spec;

import java.util.List;
import java.util.Locale;
import org.temhorn.physics.geometry.Connector;

/**
 * The connector, and the room that the search has to shape its launch.
 *
 * @param connector its series and dimensions; the search chooses its mount
 * @param gap between the feed's plates
 * @param longestFeed the most that the plates may reach behind the throat
 */
public record LaunchSpace(
    Connector connector, List<MountKind> mounts, Range gap, double longestFeed) {

  /**
   * @throws IllegalArgumentException if the feed is too short for one of the mounts
   */
  public LaunchSpace {
    mounts = mounts.stream().distinct().sorted().toList();
    if (mounts.isEmpty() || !(gap.low() > 0)) {
      throw new IllegalArgumentException("a launch needs a mount and a positive gap");
    }
    for (MountKind mount : mounts) {
      double needed = shortestFeed(connector, mount);
      if (longestFeed < needed) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "feed.length must be at least %.1f mm for this %s connector with the %s mount",
                Math.ceil(1e4 * needed) / 10,
                connector.type().key(),
                mount.key()));
      }
    }
  }

  /** The least length behind the throat that holds the connector and leaves room to solder it. */
  public static double shortestFeed(Connector connector, MountKind mount) {
    return switch (mount) {
      case END -> 4 * connector.pinDiameter();
      case THROUGH -> 1.5 * connector.bodyDiameter();
    };
  }

  /** The same for the mount that needs least. */
  public double shortestFeed() {
    return mounts.stream().mapToDouble(mount -> shortestFeed(connector, mount)).min().orElseThrow();
  }
}
