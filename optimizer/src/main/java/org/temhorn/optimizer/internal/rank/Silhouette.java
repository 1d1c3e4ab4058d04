package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** A horn's outline at a few places, to tell near-copies from horns that differ. */
public final class Silhouette {
  private static final int PLACES = 6;

  private final double length;
  private final double height;
  private final double width;
  private final List<Station> sections;

  public Silhouette(Horn horn) {
    length = horn.length();
    height = horn.height();
    width = horn.width();
    sections = sections(horn, PLACES);
  }

  /** The cross-sections at so many even steps of z after the throat, the aperture included. */
  public static List<Station> sections(Horn horn, int places) {
    List<Station> sections = new ArrayList<>(places);
    List<Station> stations = horn.stations();
    int next = 1;
    for (int place = 1; place <= places; place++) {
      double z = horn.aperture().z() * place / places;
      while (next < stations.size() - 1 && stations.get(next).z() < z) {
        next++;
      }
      Station from = stations.get(next - 1);
      Station to = stations.get(next);
      sections.add(from.toward(to, (z - from.z()) / (to.z() - from.z())));
    }
    return sections;
  }

  /** The largest difference in length, gap or width, as a fraction of the horns' size that way. */
  public double distanceTo(Silhouette other) {
    double distance = Math.abs(length - other.length) / Math.max(length, other.length);
    for (int i = 0; i < PLACES; i++) {
      double gaps = Math.abs(sections.get(i).gap() - other.sections.get(i).gap());
      double widths = Math.abs(sections.get(i).width() - other.sections.get(i).width());
      distance = Math.max(distance, gaps / Math.max(height, other.height));
      distance = Math.max(distance, widths / Math.max(width, other.width));
    }
    return distance;
  }
}
