package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** A horn's outline at a few places, to tell near-copies from horns that differ. */
public final class ShapeSignature {
  private static final int PLACES = 6;

  private final AssemblyDesign.Construction construction;
  private final double loading;
  private final double length;
  private final double height;
  private final double width;
  private final List<Station> sections;

  public ShapeSignature(AssemblyDesign design) {
    Horn horn = design.flare().horn();
    construction = design.construction();
    loading = design.loading().stream().mapToDouble(Math::sqrt).sum();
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

  /**
   * The largest difference in length, gap, width or loading, as a fraction of the horns' size that
   * way; 1 between different constructions.
   */
  public double distanceTo(ShapeSignature other) {
    if (!construction.equals(other.construction)) {
      return 1;
    }
    double distance =
        Math.max(
            Math.abs(length - other.length) / Math.max(length, other.length),
            Math.abs(loading - other.loading) / (1 + loading + other.loading));
    for (int i = 0; i < PLACES; i++) {
      double gaps = Math.abs(sections.get(i).gap() - other.sections.get(i).gap());
      double widths = Math.abs(sections.get(i).width() - other.sections.get(i).width());
      distance = Math.max(distance, gaps / Math.max(height, other.height));
      distance = Math.max(distance, widths / Math.max(width, other.width));
    }
    return distance;
  }
}
