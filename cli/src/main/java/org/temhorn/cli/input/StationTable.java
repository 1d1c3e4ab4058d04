package org.temhorn.cli.input;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.cli.BadInputException;
import org.temhorn.cli.input.TableHeader.Column;
import org.temhorn.cli.input.TableRows.Row;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** Reads a station table, as we write it and as spreadsheets do. */
public final class StationTable {
  private static final int MOST_MEGABYTES = 8;
  private static final int MOST_STATIONS = 20_000;
  private static final double FARTHEST = 1000;
  private static final double FINEST = 1e-9;

  private final Mistakes mistakes;
  private final TableHeader header;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();

  private StationTable(Mistakes mistakes, TableHeader header) {
    this.mistakes = mistakes;
    this.header = header;
  }

  /**
   * The horn in a file.
   *
   * @throws BadInputException with the line, the column and the cause of every mistake in the file
   */
  public static Horn read(Path file) {
    TextFile decoded = TextFile.load(file, MOST_MEGABYTES);
    String text = Typography.plainSigns(decoded.text());
    Mistakes mistakes = new Mistakes(file, decoded.isCodePage());
    TableHeader header =
        TableHeader.find(text)
            .orElseThrow(
                () ->
                    mistakes.fatal(
                        1,
                        "expected a station table with a header such as "
                            + TableHeader.EXAMPLE
                            + ", or a horn file whose name ends in .yaml"));
    StationTable table = new StationTable(mistakes, header);
    table.findColumns();
    table.readRows(text.substring(header.offset()));
    table.findUnits();
    return new Horn(table.stations());
  }

  private void findColumns() {
    for (String name : TableHeader.NAMES) {
      List<Column> named = header.named(name);
      if (named.isEmpty()) {
        mistakes.add(
            header.row().line(),
            name,
            "missing column; expected a heading such as "
                + name
                + "_mm among "
                + Words.quoted(String.join(", ", header.row().cells())));
      } else if (named.size() > 1) {
        mistakes.add(
            header.row().line(),
            name,
            "expected one column, found '%s' and '%s'"
                .formatted(named.get(0).heading(), named.get(1).heading()));
      } else {
        columns.add(named.get(0));
      }
    }
    mistakes.throwIfAny();
  }

  private void readRows(String text) {
    TableRows table = new TableRows(text, header.row().line(), header.separator());
    try {
      table.next();
      for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
        if (!isComment(row.get()) && filledCells(row.get()) > 0) {
          rows.add(row.get());
        }
        if (rows.size() > MOST_STATIONS) {
          throw mistakes.fatal(table.line(), "expected at most " + MOST_STATIONS + " stations");
        }
      }
    } catch (UncheckedIOException openQuote) {
      throw mistakes.fatal(table.line(), "a quotation mark opens here and is never closed");
    }
    // Notes under the table are words in one cell.
    while (!rows.isEmpty() && isNote(rows.get(rows.size() - 1))) {
      rows.remove(rows.size() - 1);
    }
  }

  /** A spreadsheet's errors, such as #REF! and #N/A, start with the same sign. */
  private boolean isComment(Row row) {
    return row.cell(0).matches("(?s)#++(?: .*|\\p{L}\\p{Ll}.*)|#") && !hasNumber(row);
  }

  private boolean isNote(Row row) {
    return filledCells(row) == 1
        && columns.stream().noneMatch(column -> row.cell(column.index()).matches("(?s)[-+.\\d].*"));
  }

  private long filledCells(Row row) {
    return columns.stream().filter(column -> !row.cell(column.index()).isEmpty()).count();
  }

  private boolean hasNumber(Row row) {
    return columns.stream().anyMatch(column -> TableNumbers.isNumber(row.cell(column.index())));
  }

  /** Units stand in the headings, in a row under them, or in every cell. */
  private void findUnits() {
    if (!rows.isEmpty()
        && columns.stream().allMatch(column -> Dimension.LENGTH.has(unitBelow(column)))) {
      columns.replaceAll(this::withUnitBelow);
      rows.remove(0);
    }
    for (Column column : columns) {
      if (column.unit().isEmpty()
          && !rows.isEmpty()
          && rows.stream().noneMatch(row -> row.cell(column.index()).matches(".*\\D"))) {
        mistakes.add(
            header.row().line(),
            column.heading(),
            "the column lacks a unit; expected a heading such as " + column.name() + "_mm");
      }
    }
    mistakes.throwIfAny();
  }

  private Column withUnitBelow(Column column) {
    String unit = unitBelow(column);
    if (!column.unit().isEmpty() && !column.unit().equalsIgnoreCase(unit)) {
      mistakes.add(
          rows.get(0).line(),
          column.heading(),
          "expected the heading's unit, found " + Words.quoted(unit));
    }
    return new Column(column.name(), column.index(), column.heading(), unit);
  }

  private String unitBelow(Column column) {
    return rows.get(0).cell(column.index()).replaceAll("[()\\[\\]]", "");
  }

  private List<Station> stations() {
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      columns.forEach(column -> cells.add(row.cell(column.index())));
    }
    TableNumbers numbers = new TableNumbers(header.separator(), cells);
    List<Station> stations = new ArrayList<>();
    Station last = null;
    for (Row row : rows) {
      Optional<Station> station = station(row, numbers);
      if (station.isPresent() && !station.get().equals(last)) {
        if (last != null && station.get().z() - last.z() < FINEST) {
          mistakes.add(
              row.line(),
              columns.get(0).heading(),
              "expected z to grow from the feed to the aperture, found %s after %s"
                  .formatted(
                      Quantity.LENGTH.show(station.get().z()), Quantity.LENGTH.show(last.z())));
        }
        last = station.get();
        stations.add(last);
      }
    }
    mistakes.throwIfAny();
    if (stations.size() < 2) {
      throw mistakes.fatal(
          header.row().line(),
          "expected two stations at least under this header, found " + stations.size());
    }
    return stations;
  }

  private Optional<Station> station(Row row, TableNumbers numbers) {
    int headings = header.row().cells().size();
    if (isShifted(row, headings)) {
      mistakes.add(
          row.line(),
          "",
          "expected %d cells as in the header, found %d%s"
              .formatted(
                  headings,
                  row.cells().size(),
                  header.separator() == ','
                      ? "; decimal commas need semicolons between the cells"
                      : ""));
      return Optional.empty();
    }
    List<Double> values = new ArrayList<>();
    for (Column column : columns) {
      String cell = row.cell(column.index());
      try {
        double value = numbers.length(cell, column.unit());
        if (!column.name().equals("z")) {
          Quantity.LENGTH.withinLimits(value, cell);
        } else if (Math.abs(value) > FARTHEST) {
          throw new BadInputException(
              "expected z within " + (int) FARTHEST + " m of zero, found " + Words.quoted(cell));
        }
        values.add(value);
      } catch (BadInputException mistake) {
        mistakes.add(row.line(), column.heading(), String.valueOf(mistake.getMessage()));
      }
    }
    return values.size() < columns.size()
        ? Optional.empty()
        : Optional.of(new Station(values.get(0), values.get(1), values.get(2)));
  }

  /** Whether cells may have slipped out of their columns. A remark at a row's end has not. */
  private boolean isShifted(Row row, int headings) {
    if (header.separator() == ' ' && row.cells().size() < headings) {
      return true;
    }
    int used = 1 + header.columns().get(columns.size() - 1).index();
    return row.cells().stream().skip(headings).anyMatch(cell -> !cell.isEmpty())
        && row.cells().stream().skip(used).anyMatch(TableNumbers::isNumber);
  }
}
