package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/** Reads a station table: the upper plate, which the lower one mirrors. */
final class StationTable {
  private static final double FINEST = 1e-9;

  private StationTable() {}

  /**
   * The plates at an ideal port.
   *
   * @throws BadInputException with the line, the column and the cause of every mistake in the file
   */
  static Assembly read(HornTable table) {
    List<Row> rows = new ArrayList<>(table.rows());
    if (isListedBackwards(table, rows)) {
      table.warn(table.headerLine(), "z falls from the aperture to the feed; read from the bottom");
      Collections.reverse(rows);
    }
    List<PlateRow> stations = new ArrayList<>();
    PlateRow last = null;
    for (Row row : rows) {
      Optional<PlateRow> station = station(table, row);
      if (station.isPresent() && !station.get().equals(last)) {
        if (last != null && station.get().z() - last.z() < FINEST) {
          table
              .mistakes()
              .add(
                  row.line(),
                  table.heading(TableColumn.Z),
                  "expected z to grow from the feed to the aperture, found %s after %s"
                      .formatted(
                          QuantityReader.LENGTH.show(station.get().z()),
                          QuantityReader.LENGTH.show(last.z())));
        }
        last = station.get();
        stations.add(last);
      }
    }
    table.mistakes().throwIfAny();
    if (stations.size() < 2) {
      throw table
          .mistakes()
          .fatal(
              table.headerLine(),
              "expected two stations at least under this header, found " + stations.size());
    }
    Plate upper = new Plate(stations);
    table.requireOpening(upper, upper.mirrored());
    return new Assembly(upper, upper.mirrored(), Optional.empty());
  }

  /** Whether z and the gap both fall. With a resistance, its rows would then be in doubt. */
  private static boolean isListedBackwards(HornTable table, List<Row> rows) {
    List<PlateRow> all = rows.stream().flatMap(row -> station(table, row).stream()).toList();
    return all.size() > 1
        && all.get(0).z() > all.get(all.size() - 1).z()
        && all.get(0).y() > all.get(all.size() - 1).y()
        && all.stream().allMatch(row -> row.sheetResistance() == 0);
  }

  private static Optional<PlateRow> station(HornTable table, Row row) {
    Optional<Double> z = table.value(row, TableColumn.Z);
    Optional<Double> gap = table.value(row, TableColumn.GAP);
    Optional<Double> width = table.value(row, TableColumn.WIDTH);
    Optional<Double> ohms = table.value(row, TableColumn.RESISTANCE);
    return z.isPresent() && gap.isPresent() && width.isPresent() && ohms.isPresent()
        ? Optional.of(new PlateRow(z.get(), gap.get() / 2, width.get(), ohms.get()))
        : Optional.empty();
  }
}
