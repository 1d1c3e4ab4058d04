package org.temhorn.physics.geometry;

/**
 * One straight line across a plate, centred on x = 0.
 *
 * @param sheetResistance in ohms per square, from this row up to the next; 0 for metal
 */
public record PlateRow(double z, double y, double width, double sheetResistance) {
  public PlateRow {
    if (!Double.isFinite(z + y + width + sheetResistance) || width <= 0 || sheetResistance < 0) {
      throw new IllegalArgumentException(
          "a plate's row needs a finite z and y, a positive width and a resistance of 0 or more");
    }
  }

  /** A row of plain metal. */
  public PlateRow(double z, double y, double width) {
    this(z, y, width, 0);
  }

  /** The distance to another row along the plate's centre line. */
  public double pathTo(PlateRow other) {
    double run = other.z - z;
    double rise = other.y - y;
    return Math.sqrt(run * run + rise * rise);
  }

  /** The row a fraction of the way to the next one. */
  public PlateRow toward(PlateRow next, double fraction) {
    return new PlateRow(
        z + fraction * (next.z - z),
        y + fraction * (next.y - y),
        width + fraction * (next.width - width),
        sheetResistance);
  }
}
