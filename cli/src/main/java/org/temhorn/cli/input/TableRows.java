package org.temhorn.cli.input;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a table that starts part of the way into a text, with their line numbers. */
final class TableRows {
  /** A space stands for any run of them. */
  static final String SEPARATORS = ",;\t| ";

  /** The cells have no spaces around them. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private final char separator;
  private final int firstLine;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int line;

  TableRows(String text, int firstLine, char separator) {
    this.separator = separator;
    this.firstLine = firstLine;
    line = firstLine;
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try {
      parser = CSVParser.parse(new StringReader(text), format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    records = parser.iterator();
  }

  /** The line that the last row asked for starts on. */
  int line() {
    return line;
  }

  /**
   * The next row, if there is one.
   *
   * @throws UncheckedIOException if a quotation mark is never closed
   */
  Optional<Row> next() {
    line = firstLine + (int) parser.getCurrentLineNumber();
    if (!records.hasNext()) {
      return Optional.empty();
    }
    List<String> cells = new ArrayList<>();
    for (String cell : records.next()) {
      int last = cells.size() - 1;
      if (separator == ' ' && last >= 0 && (cell.startsWith("(") || cell.startsWith("["))) {
        cells.set(last, cells.get(last) + cell);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell.strip());
      }
    }
    return Optional.of(new Row(line, cells));
  }
}
