package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.PlateRow;

/**
 * An edge that curls outward and back from the aperture, on a circle.
 *
 * @param radius over the length of the flare before it
 * @param endSlope the direction in which it ends, from the boresight
 * @param widthRatio the width at its end over the aperture's
 */
public record Roll(double radius, double endSlope, double widthRatio) {

  public static final int FACETS = 6;

  /** A flare that opens toward +y, and then the roll. */
  List<PlateRow> after(List<PlateRow> flare) {
    PlateRow before = flare.get(flare.size() - 2);
    PlateRow aperture = flare.get(flare.size() - 1);
    double start = Math.atan2(aperture.y() - before.y(), aperture.z() - before.z());
    double size = radius * aperture.z();
    List<PlateRow> rows = new ArrayList<>(flare);
    for (int facet = 1; facet <= FACETS; facet++) {
      double along = (double) facet / FACETS;
      double slope = start + (endSlope - start) * along;
      rows.add(
          new PlateRow(
              aperture.z() + size * (Math.sin(slope) - Math.sin(start)),
              aperture.y() + size * (Math.cos(start) - Math.cos(slope)),
              aperture.width() * (1 + (widthRatio - 1) * along)));
    }
    return rows;
  }
}
