package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.PlateRow;

/**
 * An edge that curls outward and back from the aperture, on a circle.
 *
 * @param endSlope the direction in which it ends, from the boresight
 * @param widthRatio the width at its end over the aperture's
 */
public record Roll(double radius, double endSlope, double widthRatio) {

  private static final int FACETS = 6;

  /** The rows that continue a plate which opens toward +y. */
  List<PlateRow> after(List<PlateRow> flare) {
    PlateRow before = flare.get(flare.size() - 2);
    PlateRow aperture = flare.get(flare.size() - 1);
    double start = Math.atan2(aperture.y() - before.y(), aperture.z() - before.z());
    List<PlateRow> rows = new ArrayList<>();
    for (int facet = 1; facet <= FACETS; facet++) {
      double along = (double) facet / FACETS;
      double slope = start + (endSlope - start) * along;
      rows.add(
          new PlateRow(
              aperture.z() + radius * (Math.sin(slope) - Math.sin(start)),
              aperture.y() + radius * (Math.cos(start) - Math.cos(slope)),
              aperture.width() * (1 + (widthRatio - 1) * along),
              aperture.sheetResistance()));
    }
    return rows;
  }
}
