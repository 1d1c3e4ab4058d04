package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ImpossibleAssemblyException;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/** Reads a plate table: each plate row by row, from the feed to its end. */
final class PlateTable {
  private static final double FINEST = 1e-9;

  private final HornTable table;
  private final Map<PlateSide, List<PlateRow>> plates = new EnumMap<>(PlateSide.class);

  private PlateTable(HornTable table) {
    this.table = table;
  }

  /**
   * The plates at an ideal port.
   *
   * @throws BadInputException with the line, the column and the cause of every mistake in the file
   */
  static Assembly read(HornTable table) {
    PlateTable reader = new PlateTable(table);
    Optional<PlateSide> side = Optional.empty();
    for (Row row : table.rows()) {
      // A merged cell names its plate in its first row only.
      if (side.isEmpty() || !table.cell(row, TableColumn.PLATE).isEmpty()) {
        side = reader.side(row);
      }
      side.ifPresent(known -> reader.add(known, row));
    }
    table.mistakes().throwIfAny();
    Plate upper = reader.plate(PlateSide.UPPER);
    Plate lower = reader.plate(PlateSide.LOWER);
    table.requireOpening(upper, lower);
    try {
      return new Assembly(upper, lower, Optional.empty());
    } catch (ImpossibleAssemblyException impossible) {
      throw table.mistakes().fatal(table.headerLine(), String.valueOf(impossible.getMessage()));
    }
  }

  private Optional<PlateSide> side(Row row) {
    String cell = table.cell(row, TableColumn.PLATE);
    String name = Words.skeleton(StringUtils.strip(cell, "*`")).replaceFirst("plate$", "");
    if (name.equals("upper") || name.equals("top")) {
      return Optional.of(PlateSide.UPPER);
    }
    if (name.equals("lower") || name.equals("bottom") || name.equals("ground")) {
      return Optional.of(PlateSide.LOWER);
    }
    complain(row, TableColumn.PLATE, "expected upper or lower, found " + Words.quoted(cell));
    return Optional.empty();
  }

  private void add(PlateSide side, Row row) {
    Optional<Double> z = table.value(row, TableColumn.Z);
    Optional<Double> y = table.value(row, TableColumn.Y);
    Optional<Double> width = table.value(row, TableColumn.WIDTH);
    Optional<Double> ohms = table.value(row, TableColumn.RESISTANCE);
    if (z.isEmpty() || y.isEmpty() || width.isEmpty() || ohms.isEmpty()) {
      return;
    }
    PlateRow next = new PlateRow(z.get(), y.get(), width.get(), ohms.get());
    List<PlateRow> rows = rowsOf(side);
    int last = rows.size() - 1;
    if (last < 0 || rows.get(last).pathTo(next) >= FINEST) {
      rows.add(next);
    } else if (rows.get(last).width() == next.width()) {
      // The same place twice marks a step in the resistance.
      rows.set(last, next);
    } else {
      complain(
          row,
          TableColumn.Z,
          "the %s plate's last row has the same z and y; expected a short ramp for a step in width"
              .formatted(side.key()));
    }
  }

  private Plate plate(PlateSide side) {
    List<PlateRow> rows = rowsOf(side);
    if (rows.size() < 2) {
      throw table
          .mistakes()
          .fatal(
              table.headerLine(),
              "expected two rows at least of the %s plate, found %d"
                  .formatted(side.key(), rows.size()));
    }
    if (rows.stream().allMatch(row -> row.z() <= rows.get(0).z())) {
      throw table
          .mistakes()
          .fatal(
              table.headerLine(),
              "the %s plate starts at its largest z; expected its rows from the feed to the aperture"
                  .formatted(side.key()));
    }
    return new Plate(rows);
  }

  private List<PlateRow> rowsOf(PlateSide side) {
    return plates.computeIfAbsent(side, unused -> new ArrayList<>());
  }

  private void complain(Row row, TableColumn column, String message) {
    table.mistakes().add(row.line(), table.heading(column), message);
  }
}
