package org.temhorn.formats.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** A CSV file in the making: the same in every locale, and safe to open in a spreadsheet. */
public final class CsvTable {
  private static final int DIGITS = 9;
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** Where a spreadsheet could see a formula start, also one that splits cells at semicolons. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[-=+@＝＋－＠])");

  private final int columns;
  private final StringBuilder text = new StringBuilder();

  public CsvTable(List<String> header) {
    columns = header.size();
    row(header);
  }

  public CsvTable(String... header) {
    this(List.of(header));
  }

  /**
   * Adds a row of numbers, booleans and text. A floating-point number keeps nine digits; one that
   * is not finite is an empty cell.
   */
  public CsvTable row(List<?> cells) {
    if (cells.size() != columns) {
      throw new IllegalArgumentException(cells.size() + " cells under " + columns + " columns");
    }
    try {
      FORMAT.printRecord(text, cells.stream().map(CsvTable::spell).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  public CsvTable row(Object... cells) {
    return row(List.of(cells));
  }

  public String text() {
    return text.toString();
  }

  private static String spell(Object cell) {
    if (cell instanceof Double || cell instanceof Float) {
      double value = ((Number) cell).doubleValue();
      return Double.isFinite(value) ? Decimals.significant(value, DIGITS) : "";
    }
    if (cell instanceof Number || cell instanceof Boolean) {
      return cell.toString();
    }
    return FORMULA_START.matcher(cell.toString()).replaceAll("$1'");
  }
}
