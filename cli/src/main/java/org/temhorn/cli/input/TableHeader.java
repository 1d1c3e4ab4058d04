package org.temhorn.cli.input;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.temhorn.cli.input.TableRows.Row;

/**
 * The row that names a station table's columns.
 *
 * @param offset where it starts in the text
 * @param columns those that it has of z, gap and width
 */
record TableHeader(Row row, int offset, char separator, List<Column> columns) {
  private static final List<TableColumn> OF_STATIONS =
      List.of(TableColumn.Z, TableColumn.GAP, TableColumn.WIDTH);
  private static final List<TableColumn> OF_PLATES =
      List.of(TableColumn.PLATE, TableColumn.Z, TableColumn.Y, TableColumn.WIDTH);

  private static final int MOST_TITLE_LINES = 500;
  private static final int LONGEST = 20_000;

  /** Such as z_mm, Gap (mm), width in inches, and d(z) [mm] as the literature has it. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:(?:plate|position|axial)[ _-]?)?(z|y|gap|width|[dw](?=\\(z\\)))(?:\\(z\\)|[ _-]?position)?[\\s_(\\[/,.-]*+(?:in[ _](?=\\w))?([^\\s)\\]]*+)[\\s)\\]]*+");

  /**
   * One of the three columns.
   *
   * @param unit empty if the heading has none
   */
  record Column(TableColumn name, int index, String heading, String unit) {}

  /** The first row that names all three columns, or else the one that names most. */
  static Optional<TableHeader> find(String text) {
    Optional<TableHeader> best = Optional.empty();
    int mostNamed = 0;
    int offset = 0;
    for (int line = 1; line <= MOST_TITLE_LINES && offset < text.length(); line++) {
      // NumPy writes its header as a comment.
      int start =
          text.startsWith("# ", offset)
              ? offset + 2
              : text.startsWith("#z", offset) ? offset + 1 : offset;
      String opening = text.substring(start, Math.min(text.length(), start + LONGEST));
      for (char separator : TableRows.SEPARATORS.toCharArray()) {
        Optional<TableHeader> header = parse(opening, line, start, separator);
        int named = header.map(found -> found.required().size() - found.missing().size()).orElse(0);
        // A title such as "z, gap and width" names the columns too, but gives no units.
        if (named > 0 && header.orElseThrow().missing().isEmpty() && header.get().hasUnits()) {
          return header;
        }
        if (named > mostNamed) {
          mostNamed = named;
          best = header;
        }
      }
      int end = text.indexOf('\n', offset);
      offset = end < 0 ? text.length() : end + 1;
    }
    return best;
  }

  boolean isPlateTable() {
    return named(TableColumn.GAP).isEmpty()
        && !(named(TableColumn.PLATE).isEmpty() && named(TableColumn.Y).isEmpty());
  }

  List<TableColumn> required() {
    return isPlateTable() ? OF_PLATES : OF_STATIONS;
  }

  List<TableColumn> missing() {
    return required().stream().filter(name -> named(name).isEmpty()).toList();
  }

  List<Column> named(TableColumn name) {
    return columns.stream().filter(column -> column.name() == name).toList();
  }

  private boolean hasUnits() {
    return columns.stream().anyMatch(column -> !column.unit().isEmpty());
  }

  private static Optional<TableHeader> parse(String text, int line, int offset, char separator) {
    try {
      return new TableRows(text, line, separator)
          .next()
          .map(row -> new TableHeader(row, offset, separator, columnsOf(row)));
    } catch (UncheckedIOException openQuote) {
      return Optional.empty();
    }
  }

  private static List<Column> columnsOf(Row row) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < row.cells().size(); i++) {
      Matcher heading = HEADING.matcher(row.cell(i).toLowerCase(Locale.ROOT));
      if (Words.same(row.cell(i), "plate")) {
        columns.add(new Column(TableColumn.PLATE, i, row.cell(i), ""));
      } else if (Words.same(row.cell(i), "ohms_per_square")) {
        columns.add(new Column(TableColumn.RESISTANCE, i, row.cell(i), ""));
      } else if (heading.matches()
          && (heading.group(2).isEmpty() || Dimension.LENGTH.has(heading.group(2)))) {
        TableColumn name =
            switch (heading.group(1)) {
              case "d", "gap" -> TableColumn.GAP;
              case "w", "width" -> TableColumn.WIDTH;
              case "y" -> TableColumn.Y;
              default -> TableColumn.Z;
            };
        columns.add(new Column(name, i, Words.shortened(row.cell(i)), heading.group(2)));
      }
    }
    return columns;
  }
}
