package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableHeader.HornColumn;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.physics.geometry.Plate;

/** What station tables and plate tables share: named columns, their units, and rows of numbers. */
final class HornTable {
  private static final int MOST_MEGABYTES = 8;
  private static final int MOST_ROWS = 20_000;
  private static final double FARTHEST = 1000;

  private static final Pattern GENERAL_UNIT =
      Pattern.compile(
          "(?i)\\b(?:units?|dimensions|values|lengths|sizes|all)(?: are)?(?: given)?(?: in |[ :=,;\\t(\\[]++(?:in )?)"
              + "(mm|cm|millimet\\w++|centimet\\w++|met(?:er|re)s|inch(?:es)?|mils?)\\b");
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(totals?|sum|mean|average|max(imum)?|min(imum)?)\\W*+");

  /** What stands for a number that is missing, as #REF! and #N/A do in a spreadsheet. */
  private static final Pattern NUMBER_OR_FAILURE =
      Pattern.compile("(?s)[-+.]?\\d.*|#[A-Z][A-Z/\\d]*+[!?]?|###++|(?i:nan|-?inf|n/a)");

  private final Mistakes mistakes;
  private final Consumer<String> warnings;
  private final TableHeader header;
  private final List<HornColumn> columns = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final TableNumbers numbers;

  /**
   * The table in a text file, or in the first sheet of a workbook that has one.
   *
   * @throws BadInputException if the file holds no table with the columns and units of a horn
   */
  static HornTable read(Path file, Consumer<String> warnings) {
    List<TableText> sheets = TableText.read(file, MOST_MEGABYTES);
    Mistakes mistakes = new Mistakes(file, sheets.stream().anyMatch(TableText::isCodePage));
    Map<TableText, TableLayout> found = new LinkedHashMap<>();
    for (TableText sheet : sheets) {
      TableLayout.find(sheet.text(), mistakes).ifPresent(layout -> found.put(sheet, layout));
    }
    if (found.values().stream().anyMatch(TableLayout::isComplete)) {
      found.values().removeIf(layout -> !layout.isComplete());
    }
    if (found.isEmpty()) {
      throw mistakes.fatal(
          1,
          "expected a station table with a header such as z_mm,gap_mm,width_mm, a plate table with"
              + " plate,z_mm,y_mm,width_mm, or a horn file whose name ends in .yaml");
    }
    Map.Entry<TableText, TableLayout> first = found.entrySet().iterator().next();
    if (found.size() > 1) {
      warnings.accept(
          "%s: %d sheets hold a table; reading the first, %s"
              .formatted(file, found.size(), Words.quoted(first.getKey().sheet())));
    }
    return new HornTable(first.getValue(), first.getKey().text(), mistakes, warnings);
  }

  private HornTable(TableLayout layout, String text, Mistakes mistakes, Consumer<String> warnings) {
    this.mistakes = mistakes;
    this.warnings = warnings;
    header = layout.header();
    findColumns();
    keepData(layout.body().get());
    findUnits(text);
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

  void warn(int line, String message) {
    warnings.accept(mistakes.describe(line, "", message));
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
        double ohms = cell.isEmpty() ? 0 : numbers.value(cell, "", QuantityKind.IMPEDANCE);
        return Optional.of(QuantityReader.SHEET_RESISTANCE.withinLimits(ohms, cell));
      }
      HornHeading heading = column(name).orElseThrow().meaning();
      double value =
          (heading.isHalf() ? 2 : 1) * numbers.value(cell, heading.unit(), QuantityKind.LENGTH);
      if (name.isExtent()) {
        QuantityReader.LENGTH.withinLimits(value, cell);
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

  /** The port is at the first rows, so a table that starts at the aperture is another antenna. */
  void requireOpening(Plate upper, Plate lower) {
    double first = upper.first().y() - lower.first().y();
    double last = upper.last().y() - lower.last().y();
    if (last <= 0 || first <= last) {
      return;
    }
    String message =
        "the gap narrows from %s to %s, as if the table began at the aperture; expected the feed's"
                .formatted(QuantityReader.LENGTH.show(first), QuantityReader.LENGTH.show(last))
            + " row first, and z growing toward the aperture";
    if (first > 2 * last) {
      throw mistakes.fatal(headerLine(), message);
    }
    warn(headerLine(), message);
  }

  private Optional<HornColumn> column(TableColumn name) {
    return columns.stream().filter(column -> column.name() == name).findFirst();
  }

  private void findColumns() {
    List<TableColumn> wanted = new ArrayList<>(header.required());
    if (!header.named(TableColumn.RESISTANCE).isEmpty()) {
      wanted.add(TableColumn.RESISTANCE);
    }
    for (TableColumn name : wanted) {
      List<HornColumn> named = header.named(name);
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
        if (named.get(0).meaning().certainty() == HornHeading.Certainty.GUESS) {
          warn(
              headerLine(),
              "read '%s' as %s"
                  .formatted(named.get(0).heading(), named.get(0).meaning().describe()));
        }
      }
    }
    mistakes.throwIfAny();
  }

  /** Leaves out comments, notes, totals, and the header where a new page repeats it. */
  private void keepData(List<Row> all) {
    for (Row row : all) {
      if (isComment(row) || filledCells(row) == 0 || row.cells().equals(header.row().cells())) {
        continue;
      }
      if (row.cells().stream().anyMatch(cell -> SUMMARY.matcher(cell).matches())) {
        warn(row.line(), "left out this row, which sums up the others");
      } else {
        rows.add(row);
      }
    }
    while (!rows.isEmpty() && isNote(rows.get(rows.size() - 1))) {
      Row note = rows.remove(rows.size() - 1);
      if (hasNumber(note)) {
        warn(note.line(), "left out this line, as a note under the table");
      }
    }
    if (rows.size() > MOST_ROWS) {
      throw mistakes.fatal(
          rows.get(MOST_ROWS).line(), "expected at most " + MOST_ROWS + " stations");
    }
  }

  /** A spreadsheet's errors, such as #REF! and #N/A, start with the same sign. */
  private boolean isComment(Row row) {
    return row.cell(0).matches("(?s)#++(?: .*|\\p{L}\\p{Ll}.*)|#") && !hasNumber(row);
  }

  /** Words, with perhaps a number among them but never where z belongs between separators. */
  private boolean isNote(Row row) {
    String first = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    List<HornColumn> numeric =
        lengths().stream()
            .filter(column -> NUMBER_OR_FAILURE.matcher(row.cell(column.index())).matches())
            .toList();
    return numeric.isEmpty()
        || (numeric.size() == 1
            && !NUMBER_OR_FAILURE.matcher(first).matches()
            && (header.separator() == ' ' || numeric.get(0).name() != TableColumn.Z));
  }

  private long filledCells(Row row) {
    return columns.stream().filter(column -> !row.cell(column.index()).isEmpty()).count();
  }

  private boolean hasNumber(Row row) {
    return columns.stream().anyMatch(column -> TableNumbers.isNumber(row.cell(column.index())));
  }

  /** Units stand in the headings, in a row under them, in every cell, or in a caption. */
  private void findUnits(String text) {
    if (!rows.isEmpty()
        && lengths().stream().anyMatch(this::hasUnitBelow)
        && lengths().stream().allMatch(c -> hasUnitBelow(c) || unitBelow(c).matches("-?"))) {
      columns.replaceAll(column -> hasUnitBelow(column) ? withUnitBelow(column) : column);
      rows.remove(0);
    }
    List<String> general =
        GENERAL_UNIT.matcher(text).results().map(match -> match.group(1)).distinct().toList();
    if (general.size() == 1 && QuantityKind.LENGTH.has(general.get(0))) {
      columns.replaceAll(c -> c.unit().isEmpty() ? c.withUnit(general.get(0)) : c);
    }
    for (HornColumn column : lengths()) {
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

  private List<HornColumn> lengths() {
    return columns.stream().filter(column -> column.name().isLength()).toList();
  }

  private boolean hasUnitBelow(HornColumn column) {
    return column.name().isLength() && QuantityKind.LENGTH.has(unitBelow(column));
  }

  private HornColumn withUnitBelow(HornColumn column) {
    String unit = unitBelow(column);
    if (!column.unit().isEmpty() && !column.unit().equalsIgnoreCase(unit)) {
      mistakes.add(
          rows.get(0).line(),
          column.heading(),
          "expected the heading's unit, found " + Words.quoted(unit));
    }
    return column.withUnit(unit);
  }

  private String unitBelow(HornColumn column) {
    return rows.get(0).cell(column.index()).replaceAll("[()\\[\\]]", "");
  }

  /** Whether no cell may have slipped out of its column. A remark at a row's end has not. */
  private boolean isAligned(Row row) {
    int headings = header.row().cells().size();
    int used = 1 + columns.stream().mapToInt(HornColumn::index).max().orElseThrow();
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
