package org.temhorn.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns of text. A column of numbers is set flush right, any other flush left. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private int headerRows;

  /** Adds a line of headings. A second one suits units. */
  public TextTable header(List<String> headings) {
    rows.add(headerRows++, printable(headings));
    return this;
  }

  public TextTable header(String... headings) {
    return header(List.of(headings));
  }

  public TextTable row(List<String> cells) {
    rows.add(printable(cells));
    return this;
  }

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public void print(PrintWriter out) {
    int columns = 0;
    for (List<String> row : rows) {
      columns = Math.max(columns, row.size());
    }
    int[] widths = new int[columns];
    boolean[] hasWords = new boolean[columns];
    for (int r = 0; r < rows.size(); r++) {
      for (int c = 0; c < rows.get(r).size(); c++) {
        String cell = rows.get(r).get(c);
        widths[c] = Math.max(widths[c], cell.length());
        hasWords[c] |= r >= headerRows && !isNumeric(cell);
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append(hasWords[c] ? row.get(c) + padding : padding + row.get(c)).append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private static boolean isNumeric(String cell) {
    return cell.isEmpty() || "0123456789+-".indexOf(cell.charAt(0)) >= 0;
  }

  private static List<String> printable(List<String> cells) {
    return cells.stream().map(PlainText::printable).toList();
  }
}
