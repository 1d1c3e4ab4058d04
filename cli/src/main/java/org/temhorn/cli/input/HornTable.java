package org.temhorn.cli.input;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.cli.BadInputException;
import org.temhorn.cli.input.TableHeader.Column;
import org.temhorn.cli.input.TableRows.Row;

/** What station tables and plate tables share: named columns, their units, and rows of numbers. */
final class HornTable {
  private static final int MOST_MEGABYTES = 8;
  private static final int MOST_ROWS = 20_000;
  private static final double FARTHEST = 1000;

  private final Mistakes mistakes;
  private final TableHeader header;
  private final List<Column> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final TableNumbers numbers;

  /**
   * @throws BadInputException if the file holds no table with the columns and units of a horn
   */
  HornTable(Path file) {
    TextFile decoded = TextFile.load(file, MOST_MEGABYTES);
    String text = Typography.plainSigns(decoded.text());
    Mistakes found = new Mistakes(file, decoded.isCodePage());
    mistakes = found;
    header =
        TableHeader.find(text)
            .orElseThrow(
                () ->
                    found.fatal(
                        1,
                        "expected a station table with a header such as z_mm,gap_mm,width_mm, a"
                            + " plate table with plate,z_mm,y_mm,width_mm, or a horn file whose"
                            + " name ends in .yaml"));
    findColumns();
    readRows(text.substring(header.offset()));
    findUnits();
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      columns.forEach(column -> cells.add(row.cell(column.index())));
    }
    numbers = new TableNumbers(header.separator(), cells);
  }

  boolean isPlateTable() {
    return header.isPlateTable();
  }

  Mistakes mistakes() {
    return mistakes;
  }

  int headerLine() {
    return header.row().line();
  }

  /** Those whose cells are in their columns; the others are noted as mistakes. */
  List<Row> rows() {
    return rows.stream().filter(this::isAligned).toList();
  }

  /** The column's heading, as it was typed. */
  String heading(TableColumn name) {
    return column(name).orElseThrow().heading();
  }

  /** Empty if the table has no such column. */
  String cell(Row row, TableColumn name) {
    return column(name).map(column -> row.cell(column.index())).orElse("");
  }

  /** In SI units. A cell that cannot be read is noted as a mistake. */
  Optional<Double> value(Row row, TableColumn name) {
    String cell = cell(row, name);
    try {
      if (name == TableColumn.RESISTANCE) {
        double ohms = cell.isEmpty() ? 0 : numbers.value(cell, "", Dimension.IMPEDANCE);
        return Optional.of(Quantity.SHEET_RESISTANCE.withinLimits(ohms, cell));
      }
      double value = numbers.value(cell, column(name).orElseThrow().unit(), Dimension.LENGTH);
      if (name == TableColumn.GAP || name == TableColumn.WIDTH) {
        Quantity.LENGTH.withinLimits(value, cell);
      } else if (Math.abs(value) > FARTHEST) {
        throw new BadInputException(
            "expected %s within %d m of zero, found %s"
                .formatted(name.key(), (int) FARTHEST, Words.quoted(cell)));
      }
      return Optional.of(value);
    } catch (BadInputException mistake) {
      mistakes.add(row.line(), heading(name), String.valueOf(mistake.getMessage()));
      return Optional.empty();
    }
  }

  private Optional<Column> column(TableColumn name) {
    return columns.stream().filter(column -> column.name() == name).findFirst();
  }

  private void findColumns() {
    List<TableColumn> wanted = new ArrayList<>(header.required());
    if (!header.named(TableColumn.RESISTANCE).isEmpty()) {
      wanted.add(TableColumn.RESISTANCE);
    }
    for (TableColumn name : wanted) {
      List<Column> named = header.named(name);
      if (named.isEmpty()) {
        mistakes.add(
            headerLine(),
            name.key(),
            "missing column; expected a heading such as %s among %s"
                .formatted(name.example(), Words.quoted(String.join(", ", header.row().cells()))));
      } else if (named.size() > 1) {
        mistakes.add(
            headerLine(),
            name.key(),
            "expected one column, found '%s' and '%s'"
                .formatted(named.get(0).heading(), named.get(1).heading()));
      } else {
        columns.add(named.get(0));
      }
    }
    mistakes.throwIfAny();
  }

  private void readRows(String text) {
    TableRows table = new TableRows(text, headerLine(), header.separator());
    try {
      table.next();
      for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
        if (!isComment(row.get()) && filledCells(row.get()) > 0) {
          rows.add(row.get());
        }
        if (rows.size() > MOST_ROWS) {
          throw mistakes.fatal(table.line(), "expected at most " + MOST_ROWS + " stations");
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
        && lengths().stream().allMatch(column -> Dimension.LENGTH.has(unitBelow(column)))) {
      columns.replaceAll(column -> column.name().isLength() ? withUnitBelow(column) : column);
      rows.remove(0);
    }
    for (Column column : lengths()) {
      if (column.unit().isEmpty()
          && !rows.isEmpty()
          && rows.stream().noneMatch(row -> row.cell(column.index()).matches(".*\\D"))) {
        mistakes.add(
            headerLine(),
            column.heading(),
            "the column lacks a unit; expected a heading such as " + column.name().example());
      }
    }
    mistakes.throwIfAny();
  }

  private List<Column> lengths() {
    return columns.stream().filter(column -> column.name().isLength()).toList();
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

  /** Whether no cell may have slipped out of its column. A remark at a row's end has not. */
  private boolean isAligned(Row row) {
    int headings = header.row().cells().size();
    int used = 1 + columns.stream().mapToInt(Column::index).max().orElseThrow();
    boolean isShifted =
        (header.separator() == ' ' && row.cells().size() < headings)
            || (row.cells().stream().skip(headings).anyMatch(cell -> !cell.isEmpty())
                && row.cells().stream().skip(used).anyMatch(TableNumbers::isNumber));
    if (isShifted) {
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
    }
    return !isShifted;
  }
}
