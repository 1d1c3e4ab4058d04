package org.temhorn.formats.input;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.temhorn.formats.BadInputException;

/** Splits a table that starts part of the way into a text, and keeps its line numbers. */
public final class TableRows {
  /** A space stands for any run of them. */
  public static final String SEPARATORS = ",;\t| ";

  /** Instruments and NumPy write their headers as comments. */
  private static final Pattern COMMENT_SIGN = Pattern.compile("^ *+(?:[!%]++|#(?![,;\\t|])|//) *+");

  private static final int MOST_HEADER_LINES = 20;
  private static final int MOST_HEADING_WORDS = 8;

  /** The cells have no spaces around them. */
  public record Row(int line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  private TableRows() {}

  /**
   * The line at an index as a header, unless it leaves a quotation mark open. Between spaces, words
   * are grouped into as many headings as the numbers below have columns, where that can be done.
   */
  public static Optional<Row> header(
      List<String> lines, int index, char separator, Predicate<String> isHeading) {
    if (separator != ' '
        && lines.get(index).indexOf(separator) < 0
        && lines.get(index).indexOf('"') < 0) {
      return Optional.empty();
    }
    List<String> opening = lines.subList(index, Math.min(lines.size(), index + MOST_HEADER_LINES));
    List<String> cells = cells(withoutCommentSign(opening), separator);
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    if (separator != ' ') {
      return Optional.of(new Row(index + 1, cells));
    }
    int columns =
        opening.stream()
            .skip(1)
            .map(line -> cells(line, ' '))
            .filter(row -> row.stream().filter(TableNumbers::isNumber).count() >= 2)
            .mapToInt(List::size)
            .findFirst()
            .orElse(0);
    List<String> wide =
        List.of(withoutCommentSign(opening.subList(0, 1)).strip().split("\\s{2,}|\t"));
    List<String> grouped = grouped(cells, isHeading);
    List<String> fitting =
        List.of(wide, cells, grouped, withUnknownJoined(grouped, isHeading)).stream()
            .filter(headings -> headings.size() == columns)
            .findFirst()
            .orElse(grouped);
    return Optional.of(new Row(index + 1, fitting));
  }

  /**
   * The rows under the header at an index.
   *
   * @param failure makes the exception for a line and a cause
   */
  public static List<Row> under(
      List<String> lines,
      int index,
      char separator,
      BiFunction<Integer, String, BadInputException> failure) {
    String text = withoutCommentSign(lines.subList(index, lines.size()));
    return rows(text, index, separator, failure).stream().skip(1).toList();
  }

  /** Every row of a text. */
  static List<Row> all(
      String text, char separator, BiFunction<Integer, String, BadInputException> failure) {
    return rows(text, 0, separator, failure);
  }

  private static List<Row> rows(
      String text,
      int index,
      char separator,
      BiFunction<Integer, String, BadInputException> failure) {
    CSVParser parser = parser(text, separator);
    Iterator<CSVRecord> records = parser.iterator();
    List<Row> rows = new ArrayList<>();
    int line = index + 1;
    try {
      while (records.hasNext()) {
        rows.add(new Row(line, cellsOf(records.next(), separator)));
        line = index + 1 + (int) parser.getCurrentLineNumber();
      }
    } catch (UncheckedIOException openQuote) {
      throw failure.apply(line, "a quotation mark opens here and is never closed");
    }
    return rows;
  }

  /** Of a text's first row; none if a quotation mark is never closed. */
  public static List<String> cells(String text, char separator) {
    try {
      Iterator<CSVRecord> records = parser(text, separator).iterator();
      return records.hasNext() ? cellsOf(records.next(), separator) : List.of();
    } catch (UncheckedIOException openQuote) {
      return List.of();
    }
  }

  private static String withoutCommentSign(List<String> lines) {
    return COMMENT_SIGN.matcher(String.join("\n", lines)).replaceFirst("");
  }

  /** Takes the most words that make one heading, up to the unit that ends it. */
  private static List<String> grouped(List<String> words, Predicate<String> isHeading) {
    List<String> headings = new ArrayList<>();
    int start = 0;
    while (start < words.size()) {
      int end = start + 1;
      for (int to = end + 1; to <= Math.min(words.size(), start + MOST_HEADING_WORDS); to++) {
        if (words.get(to - 2).matches("(?s).*[)\\]]")) {
          break;
        }
        end = isHeading.test(String.join(" ", words.subList(start, to))) ? to : end;
      }
      headings.add(String.join(" ", words.subList(start, end)));
      start = end;
    }
    return headings;
  }

  private static List<String> withUnknownJoined(List<String> cells, Predicate<String> isHeading) {
    List<String> joined = new ArrayList<>();
    boolean isOpen = false;
    for (String cell : cells) {
      boolean isUnknown = !isHeading.test(cell);
      if (isOpen && isUnknown) {
        joined.set(joined.size() - 1, joined.get(joined.size() - 1) + " " + cell);
      } else {
        joined.add(cell);
      }
      isOpen = isUnknown && !cell.matches("(?s).*[)\\]]");
    }
    return joined;
  }

  private static CSVParser parser(String text, char separator) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try {
      return CSVParser.parse(
          new StringReader(separator == ' ' ? text.replace('\t', ' ') : text), format);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Between spaces, a unit belongs to the number or the heading before it. */
  private static List<String> cellsOf(CSVRecord record, char separator) {
    List<String> cells = new ArrayList<>();
    for (String cell : record) {
      int last = cells.size() - 1;
      if (separator == ' ' && last >= 0 && isUnitOf(cells.get(last), cell)) {
        cells.set(last, cells.get(last) + " " + cell);
      } else if (separator != ' ' || !cell.isEmpty()) {
        cells.add(cell.strip());
      }
    }
    return cells;
  }

  private static boolean isUnitOf(String before, String word) {
    if (word.startsWith("(") || word.startsWith("[")) {
      return !before.startsWith("(") && !before.startsWith("[") && !TableNumbers.isNumber(word);
    }
    return !word.isEmpty()
        && !Character.isDigit(word.charAt(word.length() - 1))
        && QuantityKind.ofUnit(word).isPresent()
        && TableNumbers.isNumber(before);
  }
}
