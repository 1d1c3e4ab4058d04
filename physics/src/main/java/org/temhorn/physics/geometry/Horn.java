package org.temhorn.physics.geometry;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Two mirrored plates, straight between stations. The feed lies at z &lt; 0 and the port at the
 * first station.
 */
public record Horn(List<Station> stations) {
  public Horn {
    stations = List.copyOf(stations);
    if (stations.size() < 2) {
      throw new IllegalArgumentException("a horn needs at least two stations");
    }
    for (int i = 1; i < stations.size(); i++) {
      if (stations.get(i).z() <= stations.get(i - 1).z()) {
        throw new IllegalArgumentException("z must grow from each station to the next");
      }
    }
  }

  public Station port() {
    return stations.get(0);
  }

  public Station aperture() {
    return stations.get(stations.size() - 1);
  }

  /** The flare's length, without the feed. A horn that does not straddle z = 0 is all flare. */
  public double length() {
    return port().z() < 0 && aperture().z() > 0 ? aperture().z() : aperture().z() - port().z();
  }

  /** The largest width anywhere. */
  public double width() {
    return largest(Station::width);
  }

  /** The largest gap anywhere. */
  public double height() {
    return largest(Station::gap);
  }

  /** The length along a plate's centre line, from the port to the aperture. */
  public double pathLength() {
    double path = 0;
    for (int i = 1; i < stations.size(); i++) {
      path += stations.get(i - 1).pathTo(stations.get(i));
    }
    return path;
  }

  /** The same shape at another size. */
  public Horn scaled(double factor) {
    return new Horn(
        stations.stream()
            .map(s -> new Station(s.z() * factor, s.gap() * factor, s.width() * factor))
            .toList());
  }

  private double largest(ToDoubleFunction<Station> dimension) {
    double largest = 0;
    for (Station station : stations) {
      largest = Math.max(largest, dimension.applyAsDouble(station));
    }
    return largest;
  }
}
