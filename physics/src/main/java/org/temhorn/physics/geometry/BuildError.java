package org.temhorn.physics.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * How a built horn differs from its drawing.
 *
 * @param gap how far the upper plate has moved along +y. A through pin stays joined to it; an end
 *     pin's axis stays, and so does the plate's first row.
 * @param cut how much wider each plate is, everywhere
 * @param upperBend how far the upper plate's flare has turned about the throat, in radians; a
 *     positive turn opens the horn
 * @param lowerBend the same for the lower plate
 */
public record BuildError(double gap, double cut, double upperBend, double lowerBend) {
  public static final BuildError NONE = new BuildError(0, 0, 0, 0);

  /** With both flares opened by the same angle. */
  public BuildError(double gap, double cut, double bend) {
    this(gap, cut, bend, bend);
  }

  /**
   * The horn as it comes out. It keeps its rows, so that a solver can keep its mesh. A plate turns
   * about its last row at or behind z = 0, or about its first row if it has none there; one that is
   * flat throughout is a ground plate, which nobody bends.
   *
   * @throws ImpossibleAssemblyException if the parts no longer fit together
   */
  public Assembly applyTo(Assembly drawn) {
    boolean keepsFirstRow =
        drawn.connector().filter(connector -> connector.mount() instanceof Mount.End).isPresent();
    return drawn.withPlatesMoved(
        built(drawn.upper(), upperBend, gap, keepsFirstRow),
        built(drawn.lower(), -lowerBend, 0, false));
  }

  private Plate built(Plate plate, double turn, double lift, boolean keepsFirstRow) {
    List<PlateRow> drawn = plate.rows();
    int throat = throatRow(drawn);
    boolean isFlat = drawn.stream().allMatch(row -> row.y() == plate.first().y());
    PlateRow pivot = drawn.get(throat);
    List<PlateRow> rows = new ArrayList<>();
    for (int i = 0; i < drawn.size(); i++) {
      PlateRow row = drawn.get(i);
      double z = row.z();
      double y = row.y();
      if (i > throat && turn != 0 && !isFlat) {
        double run = z - pivot.z();
        double rise = y - pivot.y();
        z = pivot.z() + run * Math.cos(turn) - rise * Math.sin(turn);
        y = pivot.y() + run * Math.sin(turn) + rise * Math.cos(turn);
      }
      if (row.width() + cut <= 0) {
        throw new ImpossibleAssemblyException(
            "the error in cutting leaves no width at row " + (i + 1) + " of a plate");
      }
      double moved = i == 0 && keepsFirstRow ? y : y + lift;
      rows.add(new PlateRow(z, moved, row.width() + cut, row.sheetResistance()));
    }
    return new Plate(rows);
  }

  private static int throatRow(List<PlateRow> rows) {
    int throat = 0;
    while (throat + 1 < rows.size() && rows.get(throat + 1).z() <= 1e-9) {
      throat++;
    }
    return throat;
  }
}
