package org.temhorn.formats.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Vertex;

/** Reads a loft's table: {@code section,x_mm,y_mm,z_mm}, with four rows for each section. */
final class LoftTable {
  private static final int MOST_MEGABYTES = 8;
  private static final int MOST_TITLE_LINES = 100;
  private static final int MOST_SECTIONS = 5000;
  private static final List<String> COLUMNS = List.of("section", "x", "y", "z");
  private static final QuantityReader COORDINATE =
      new QuantityReader(QuantityKind.LENGTH, -1000, 1000);
  private static final Pattern HEADING =
      Pattern.compile("(?i)(section|[xyz])(?:[ _/(\\[]++(?:in )?([^)\\]]*+)[)\\]]?)?");

  private record Column(int index, String heading, String unit) {}

  private final Mistakes mistakes;
  private final Row header;
  private final Map<String, Column> columns;
  private final List<Row> rows;
  private final TableNumbers numbers;

  private LoftTable(Mistakes mistakes, Row header, List<Row> under, char separator) {
    this.mistakes = mistakes;
    this.header = header;
    columns = columns(header);
    rows =
        under.stream()
            .filter(row -> !row.cell(0).matches("#++(?: .*|\\p{L}\\p{Ll}.*)?"))
            .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isEmpty()))
            .filter(row -> !row.cells().equals(header.cells()))
            .toList();
    numbers =
        new TableNumbers(separator, rows.stream().flatMap(row -> row.cells().stream()).toList());
  }

  /**
   * The sections in a text file, or in the first sheet of a workbook that has them.
   *
   * @throws BadInputException with the line, the column and the cause of every mistake in the file
   */
  static List<LoftSection> read(Path file) {
    List<TableText> sheets = TableText.read(file, MOST_MEGABYTES);
    Mistakes mistakes = new Mistakes(file, sheets.stream().anyMatch(TableText::isCodePage));
    for (TableText sheet : sheets) {
      List<String> lines = sheet.text().lines().toList();
      for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
        for (char separator : TableRows.SEPARATORS.toCharArray()) {
          Optional<Row> header =
              TableRows.header(lines, i, separator, cell -> HEADING.matcher(cell).matches())
                  .filter(row -> columns(row).size() == COLUMNS.size());
          if (header.isPresent()) {
            List<Row> rows = TableRows.under(lines, i, separator, mistakes::fatal);
            return new LoftTable(mistakes, header.get(), rows, separator).sections();
          }
        }
      }
    }
    throw mistakes.fatal(1, "expected a loft's table, with the header section,x_mm,y_mm,z_mm");
  }

  private static Map<String, Column> columns(Row header) {
    Map<String, Column> columns = new HashMap<>();
    for (int i = 0; i < header.cells().size(); i++) {
      Matcher parts = HEADING.matcher(header.cell(i));
      if (parts.matches()) {
        String name = parts.group(1).toLowerCase(Locale.ROOT);
        String unit = parts.group(2) == null ? "" : parts.group(2).strip();
        if (name.equals("section") || unit.isEmpty() || QuantityKind.LENGTH.has(unit)) {
          columns.putIfAbsent(name, new Column(i, header.cell(i), unit));
        }
      }
    }
    return columns;
  }

  private List<LoftSection> sections() {
    Map<String, List<Row>> byName = new LinkedHashMap<>();
    String name = "";
    for (Row row : rows) {
      // A merged cell names its section in its first row only.
      String cell = row.cell(column("section").index);
      name = cell.isEmpty() ? name : cell;
      byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(row);
    }
    if (byName.size() < 2 || byName.size() > MOST_SECTIONS) {
      throw mistakes.fatal(
          header.line(),
          "expected from 2 to %d sections, found %d".formatted(MOST_SECTIONS, byName.size()));
    }
    List<List<Vertex>> corners = new ArrayList<>();
    byName.forEach(
        (section, own) -> {
          if (own.size() != 4) {
            mistakes.add(
                own.get(0).line(),
                "",
                "expected four corners in section %s, found %d"
                    .formatted(Words.quoted(section), own.size()));
          }
          corners.add(own.stream().map(this::corner).toList());
        });
    mistakes.throwIfAny();
    return corners.stream().map(LoftSection::new).toList();
  }

  private Vertex corner(Row row) {
    if (row.cells().stream().skip(header.cells().size()).anyMatch(TableNumbers::isNumber)) {
      mistakes.add(
          row.line(),
          "",
          "expected %d cells as in the header, found %d; decimal commas need semicolons between the cells"
              .formatted(header.cells().size(), row.cells().size()));
    }
    return new Vertex(coordinate(row, "x"), coordinate(row, "y"), coordinate(row, "z"));
  }

  /** A cell that cannot be read is noted as a mistake. */
  private double coordinate(Row row, String axis) {
    Column column = column(axis);
    String cell = row.cell(column.index);
    try {
      return COORDINATE.withinLimits(numbers.value(cell, column.unit, QuantityKind.LENGTH), cell);
    } catch (BadInputException mistake) {
      mistakes.add(row.line(), column.heading, String.valueOf(mistake.getMessage()));
      return 0;
    }
  }

  private Column column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }
}
