package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableNumbers;
import org.temhorn.formats.input.TableRows;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.formats.trace.TraceHeader.TraceColumn;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;

/** The numbers under a trace's header, up to the END or the next header that closes them. */
final class TraceRows {
  private static final int ROWS_TRIED = 10;
  private static final Pattern NO_VALUE = Pattern.compile("(?i)-*+|-?nan|#?n/?a");

  private final String file;
  private final List<Row> rows = new ArrayList<>();
  private final TableNumbers numbers;
  private TraceHeader header;
  private int lastLine;

  /** Rows whose header is a guess. */
  TraceRows(String file, TraceHeader guessed, List<Row> data) {
    this.file = file;
    header = guessed;
    rows.addAll(data);
    lastLine = data.get(data.size() - 1).line();
    numbers = numbersOf(guessed.separator());
  }

  /** The table's own settings start at the line of index {@code from}. */
  TraceRows(String file, List<String> lines, int from, TraceHeader named) {
    this.file = file;
    header = named;
    lastLine = lines.size();
    int index = named.row().line() - 1;
    char separator = separator(lines.subList(index + 1, lines.size()), named.separator());
    List<String> uncommented = new ArrayList<>(lines);
    for (int i = index + 1; i < lines.size(); i++) {
      uncommented.set(
          i, lines.get(i).replaceFirst("(?s)(?:^|\\s)!.*|^\\s*+(?:%|#(?![A-Z]{3}|N/A)).*", ""));
    }
    List<Row> all = TableRows.under(uncommented, index, separator, this::error);
    takeUnits(all);
    List<String> settings =
        IntStream.range(from, lines.size())
            .takeWhile(i -> i <= index || !TraceHeader.isNumbers(lines.get(i)))
            .filter(i -> i != index)
            .mapToObj(lines::get)
            .toList();
    header = new TracePreamble(settings).describe(header).fromFirstReflection();
    gather(all);
    numbers = numbersOf(separator);
    for (Row row : rows) {
      if (filled(row) > header.row().cells().size()
          && (separator == ',' || separator == ' ')
          && filled(row) != filled(rows.get(0))) {
        throw error(row.line(), "this row has more cells than the first");
      }
    }
    if (!rows.isEmpty()
        && separator == ','
        && filled(rows.get(0)) > header.row().cells().size()
        && rows.stream().allMatch(row -> String.join("", row.cells()).matches("[-+\\d]*+"))) {
      throw error(
          rows.get(0).line(),
          "more cells than headings; decimal commas need semicolons between the cells");
    }
  }

  /** With the units of a second header row, if there is one. */
  TraceHeader header() {
    return header;
  }

  int size() {
    return rows.size();
  }

  int line(int row) {
    return rows.get(row).line();
  }

  /** Another table may follow this line. */
  int lastLine() {
    return lastLine;
  }

  /** Whether no row has a value in this column. */
  boolean isBlank(TraceColumn column) {
    return rows.stream().allMatch(row -> NO_VALUE.matcher(row.cell(column.index())).matches());
  }

  boolean hasGaps(TraceColumn column) {
    return rows.stream().anyMatch(row -> NO_VALUE.matcher(row.cell(column.index())).matches());
  }

  boolean isSame(TraceColumn column, TraceColumn other) {
    return rows.stream().allMatch(row -> row.cell(column.index()).equals(row.cell(other.index())));
  }

  String cell(int row, TraceColumn column) {
    return rows.get(row).cell(column.index());
  }

  double[] values(TraceColumn column) {
    return unboxed(read(column, this::number));
  }

  /** Empty unless the column's cells are complex. Scripts write some of them as plain numbers. */
  Optional<List<Complex>> complexValues(TraceColumn column) {
    boolean isInDecibels = column.meaning().part() == ComplexPart.DECIBELS;
    Function<String, Optional<Complex>> whole = cell -> ComplexCell.read(cell, isInDecibels);
    if (rows.stream()
        .limit(ROWS_TRIED)
        .allMatch(row -> whole.apply(row.cell(column.index())).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        read(column, cell -> whole.apply(cell).orElseGet(() -> new Complex(number(cell)))));
  }

  /** In hertz. */
  double[] frequencies(TraceColumn column, String unit) {
    return unboxed(read(column, cell -> numbers.frequency(cell, unit)));
  }

  BadInputException error(int line, String cause) {
    return new BadInputException(file + ":" + line + ": " + cause);
  }

  /** A perfect match is minus infinity in dB, and a VSWR may be written as 1.5:1. */
  private double number(String cell) {
    return cell.matches("(?i)-(?:inf(?:inity)?|∞|1\\.#inf0*+)")
        ? -400
        : numbers.bare(cell.replaceFirst(" ?: ?1$", ""));
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private <T> List<T> read(TraceColumn column, Function<String, T> reader) {
    List<T> values = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      try {
        values.add(reader.apply(cell(i, column)));
      } catch (BadInputException mistake) {
        throw error(line(i), column.heading() + ": " + mistake.getMessage());
      }
    }
    return values;
  }

  private TableNumbers numbersOf(char separator) {
    return new TableNumbers(separator, rows.stream().flatMap(row -> row.cells().stream()).toList());
  }

  private void takeUnits(List<Row> all) {
    int frequency = header.of(Subject.FREQUENCY).get(0).index();
    all.stream()
        .takeWhile(row -> !isData(row, frequency))
        .filter(row -> row.cell(frequency).matches("(?i)\\W*+[kmgt]?hz\\W*+"))
        .findFirst()
        .flatMap(header::withUnits)
        .ifPresent(both -> header = both);
  }

  private void gather(List<Row> all) {
    int frequency = header.of(Subject.FREQUENCY).get(0).index();
    for (Row row : all) {
      // Another trace beside this one may have more rows.
      if (row.cell(frequency).isEmpty() && row.cell(frequency + 1).isEmpty()) {
        continue;
      }
      if (isData(row, frequency)) {
        rows.add(row);

      } else if (filled(row) > 0 && !rows.isEmpty() && !row.cells().equals(header.row().cells())) {
        lastLine = row.line() - 1;
        return;
      }
    }
  }

  /** So is a row that has lost its frequency. */
  private boolean isData(Row row, int frequency) {
    if (row.cell(frequency).matches("(?s)['*]*+[-+]?[.,]?\\d.*")) {
      return true;
    }
    if (rows.isEmpty()) {
      return header.columns().stream()
          .allMatch(c -> c.index() == frequency || TableNumbers.isNumber(row.cell(c.index())));
    }
    return row.cell(0).matches("(?s)[-+#\\d].*|")
        && row.cells().stream().anyMatch(TableNumbers::isNumber);
  }

  /** A header in a comment need not be separated as its data is. */
  private static char separator(List<String> below, char ofHeader) {
    String first = below.stream().filter(TraceHeader::isNumbers).findFirst().orElse("");
    for (char separator : (ofHeader + ";\t ,").toCharArray()) {
      List<String> cells = TableRows.cells(first, separator);
      if (cells.stream().filter(TraceRows::isValue).count() >= 2) {
        return separator;
      }
    }
    return ofHeader;
  }

  private static boolean isValue(String cell) {
    return (TableNumbers.isNumber(cell) && !cell.endsWith(","))
        || ComplexCell.read(cell, false).isPresent();
  }

  private static int filled(Row row) {
    int count = row.cells().size();
    while (count > 0 && row.cell(count - 1).isEmpty()) {
      count--;
    }
    return count;
  }
}
