package org.temhorn.benchmarks.regression;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;

/** Text in columns, the first flush left and the others flush right. */
public final class Table {
  private final List<String[]> rows = new ArrayList<>();

  public Table(String... headings) {
    rows.add(headings);
  }

  /** To three significant digits, in the unit that suits it. */
  static String duration(double seconds) {
    String[] units = {"s", "ms", "us", "ns"};
    int unit = 0;
    double value = seconds;
    while (value < 1 && unit < units.length - 1) {
      value *= 1000;
      unit++;
    }
    return number(value) + " " + units[unit];
  }

  public static String number(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : "%.3g", value);
  }

  /** The confidence interval; noise can make that of two samples too wide to mean anything. */
  static String interval(Estimate estimate, DoubleFunction<String> format) {
    return estimate.high() > 10 * estimate.low()
        ? "wide"
        : format.apply(estimate.low()) + " to " + format.apply(estimate.high());
  }

  public void add(String... cells) {
    rows.add(cells);
  }

  public void print(PrintStream out) {
    if (rows.size() == 1) {
      return;
    }
    int[] widths = new int[rows.get(0).length];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row[i].length()).max().orElseThrow());
    out.println();
    for (String[] row : rows) {
      StringJoiner line = new StringJoiner("   ");
      for (int i = 0; i < row.length; i++) {
        line.add(String.format(Locale.ROOT, (i == 0 ? "%-" : "%") + widths[i] + "s", row[i]));
      }
      out.println(line);
    }
  }
}
