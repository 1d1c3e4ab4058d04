package org.temhorn.optimizer.internal.shape;

import java.util.List;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/**
 * {@link Buildability}'s rules for any two plates, row by row, so that a search can follow each.
 */
public final class BuildRules {
  private static final double LEAST_RADIUS_OVER_LENGTH = 0.05;
  private static final double STEEPEST_SLOPE = Math.toRadians(85);

  private BuildRules() {}

  /**
   * Each excess is a fraction of its allowance.
   *
   * @param rollFacets how many of a flared plate's last pieces are its roll, which may turn back
   * @param leastRollRadius beyond what any bend needs
   */
  public static void addExcesses(
      Assembly assembly, int rollFacets, double leastRollRadius, PlateRule.Excesses into) {
    double leastRadius = LEAST_RADIUS_OVER_LENGTH * assembly.length();
    boolean hasGround = Construction.of(assembly).layout() == Layout.HALF;
    for (Plate plate :
        hasGround ? List.of(assembly.upper()) : List.of(assembly.upper(), assembly.lower())) {
      List<PlateRow> rows = PlateRows.flare(plate);
      double[] slopes = PlateRows.slopes(rows);
      int facets = slopes.length - rollFacets;
      for (int i = 0; i < slopes.length; i++) {
        into.accept(PlateRule.WIDTH, 1 - 2 * rows.get(i + 1).width() / rows.get(0).width());
        if (i < facets) {
          into.accept(PlateRule.SLOPE, Math.abs(slopes[i]) / STEEPEST_SLOPE - 1);
        }
        if (i > 0 && i != facets) {
          // The bend has to fit within the shorter of the two pieces that it joins.
          double path =
              Math.min(rows.get(i - 1).pathTo(rows.get(i)), rows.get(i).pathTo(rows.get(i + 1)));
          double radius = i > facets ? Math.max(leastRadius, leastRollRadius) : leastRadius;
          into.accept(
              PlateRule.BEND_RADIUS, Math.abs(slopes[i] - slopes[i - 1]) * radius / path - 1);
        }
      }
    }
  }
}
