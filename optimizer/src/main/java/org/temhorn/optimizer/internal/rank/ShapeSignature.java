package org.temhorn.optimizer.internal.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.optimizer.internal.shape.Construction;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/** A horn's outline at a few places, to tell near-copies from horns that differ. */
public final class ShapeSignature {
  private static final int PLACES = 6;

  private final Construction construction;
  private final double length;
  private final double height;
  private final double width;
  private final double feedGap;
  private final List<PlateRow> rows = new ArrayList<>();

  public ShapeSignature(Assembly assembly) {
    construction = Construction.of(assembly);
    length = assembly.length();
    height = assembly.height();
    width = assembly.width();
    feedGap = PlateRows.throatGap(assembly);
    for (PlateSide side : PlateSide.values()) {
      List<PlateRow> flare = PlateRows.flare(assembly.plate(side));
      IntStream.rangeClosed(1, PLACES)
          .forEach(place -> rows.add(PlateRows.along(flare, (double) place / PLACES)));
    }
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
            Math.abs(feedGap - other.feedGap) / (2 * (feedGap + other.feedGap)));
    for (int i = 0; i < rows.size(); i++) {
      PlateRow one = rows.get(i);
      PlateRow theirs = other.rows.get(i);
      distance =
          Math.max(distance, 2 * Math.abs(one.y() - theirs.y()) / Math.max(height, other.height));
      distance =
          Math.max(distance, Math.abs(one.width() - theirs.width()) / Math.max(width, other.width));
      distance =
          Math.max(
              distance,
              Math.abs(one.sheetResistance() - theirs.sheetResistance())
                  / (2 * FreeSpace.IMPEDANCE));
    }
    return distance;
  }
}
