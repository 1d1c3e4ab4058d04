package org.temhorn.physics.internal.fast;

import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** A horn's plate by the distance along its centre line, counted from the throat. */
public final class UnrolledPlate {
  private List<Station> stations = List.of();
  private double[] paths = {};
  private int throat;
  private int facet;
  private double largest;
  private double z;
  private double gap;
  private double width;

  public void set(Horn horn) {
    stations = horn.stations();
    if (paths.length < stations.size()) {
      paths = new double[stations.size()];
    }
    paths[0] = 0;
    largest = Math.max(horn.port().gap(), horn.port().width());
    for (int i = 1; i < stations.size(); i++) {
      Station station = stations.get(i);
      paths[i] = paths[i - 1] + stations.get(i - 1).pathTo(station);
      largest = Math.max(largest, Math.max(station.gap(), station.width()));
    }
    throat = findThroat();
    double feed = paths[throat];
    for (int i = 0; i < stations.size(); i++) {
      paths[i] -= feed;
    }
    facet = 0;
  }

  /**
   * The end of the parallel feed, or the station at z = 0 if a narrow transition leads on to it. A
   * table may put its origin anywhere.
   */
  private int findThroat() {
    int last = stations.size() - 1;
    Station port = port();
    int end = 0;
    while (end < last
        && Math.abs(stations.get(end + 1).gap() - port.gap()) <= 1e-4 * port.gap()
        && Math.abs(stations.get(end + 1).width() - port.width()) <= 1e-4 * port.width()) {
      end++;
    }
    for (int i = end; i < last; i++) {
      if (stations.get(i).z() == 0 && stations.get(i).gap() < aperture().gap() / 2) {
        return i;
      }
    }
    return end == last ? 0 : end;
  }

  List<Station> stations() {
    return stations;
  }

  Station port() {
    return stations.get(0);
  }

  Station throat() {
    return stations.get(throat);
  }

  Station aperture() {
    return stations.get(stations.size() - 1);
  }

  double pathAt(int station) {
    return paths[station];
  }

  public double feedPath() {
    return -paths[0];
  }

  public double flarePath() {
    return paths[stations.size() - 1];
  }

  /** The largest of the whole path, the width and the gap. */
  double extent() {
    return Math.max(largest, feedPath() + flarePath());
  }

  /** Moves the cross-section that {@link #z}, {@link #gap} and {@link #width} describe. */
  void moveTo(double path) {
    while (facet > 0 && path < paths[facet]) {
      facet--;
    }
    while (facet < stations.size() - 2 && path > paths[facet + 1]) {
      facet++;
    }
    Station from = stations.get(facet);
    Station to = stations.get(facet + 1);
    double span = paths[facet + 1] - paths[facet];
    double fraction = span > 0 ? Math.max(0, Math.min((path - paths[facet]) / span, 1)) : 0;
    z = from.z() + fraction * (to.z() - from.z());
    gap = from.gap() + fraction * (to.gap() - from.gap());
    width = from.width() + fraction * (to.width() - from.width());
  }

  double z() {
    return z;
  }

  double gap() {
    return gap;
  }

  double width() {
    return width;
  }
}
