package org.temhorn.physics.geometry;

import java.util.List;

/** A sheet from the feed to its end, straight between rows. z may turn back, as in a roll. */
public record Plate(List<PlateRow> rows) {
  public Plate {
    rows = List.copyOf(rows);
    if (rows.size() < 2) {
      throw new IllegalArgumentException("a plate needs at least two rows");
    }
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i - 1).pathTo(rows.get(i)) == 0) {
        throw new IllegalArgumentException(
            "rows " + i + " and " + (i + 1) + " of a plate have the same z and y");
      }
    }
  }

  public PlateRow first() {
    return rows.get(0);
  }

  public PlateRow last() {
    return rows.get(rows.size() - 1);
  }

  /** The length along the centre line, which is that of the flat pattern. */
  public double pathLength() {
    double path = 0;
    for (int i = 1; i < rows.size(); i++) {
      path += rows.get(i - 1).pathTo(rows.get(i));
    }
    return path;
  }

  /** Whether any part of it is resistive. */
  public boolean isLoaded() {
    return rows.subList(0, rows.size() - 1).stream().anyMatch(row -> row.sheetResistance() > 0);
  }

  /** Its image in the plane y = 0. */
  public Plate mirrored() {
    return new Plate(
        rows.stream()
            .map(row -> new PlateRow(row.z(), 0 - row.y(), row.width(), row.sheetResistance()))
            .toList());
  }
}
