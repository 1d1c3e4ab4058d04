package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.input.TableNumbers;
import org.temhorn.formats.input.TableRows;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.touchstone.Measurement;
import org.temhorn.formats.touchstone.TracePoints;

/** Two columns with no headings, as plot digitizers and simple analysers save |S11| in dB. */
final class UnnamedTrace {
  private static final double MOST_GIGAHERTZ = 110;
  private static final double MOST_MEGAHERTZ = 1e3 * MOST_GIGAHERTZ;

  private UnnamedTrace() {}

  /** Empty unless every row is a frequency and a level, and most levels are negative. */
  static Optional<Measurement> read(String file, List<String> lines, Consumer<String> warnings) {
    for (char separator : ";\t, ".toCharArray()) {
      List<Row> rows = pairs(lines, separator);
      if (2 * rows.stream().filter(row -> row.cell(1).startsWith("-")).count() > rows.size()) {
        return Optional.of(read(file, rows, separator, warnings));
      }
    }
    return Optional.empty();
  }

  private static Measurement read(
      String file, List<Row> rows, char separator, Consumer<String> warnings) {
    TableNumbers numbers =
        new TableNumbers(separator, rows.stream().flatMap(row -> row.cells().stream()).toList());
    String advice = "add the headings, such as Freq (GHz), S11 (dB)";
    TracePoints points = new TracePoints(file, advice, advice);
    double[] frequencies = new double[rows.size()];
    double[] levels = new double[rows.size()];
    String unit;
    try {
      double top = rows.stream().mapToDouble(row -> numbers.bare(row.cell(0))).max().orElseThrow();
      unit = top <= MOST_GIGAHERTZ ? "GHz" : top <= MOST_MEGAHERTZ ? "MHz" : "Hz";
      for (int i = 0; i < rows.size(); i++) {
        frequencies[i] = numbers.frequency(rows.get(i).cell(0), unit);
        levels[i] = numbers.bare(rows.get(i).cell(1));
      }
    } catch (BadInputException mistake) {
      throw new BadInputException(file + ": " + mistake.getMessage());
    }
    for (int i = 0; i < rows.size(); i++) {
      points.add(rows.get(i).line(), frequencies[i], ComplexFormat.DB.value(levels[i], 0));
    }
    warnings.accept(
        "%s: no heading says what the columns hold; assumed %s and |S11| in dB, against 50 ohm"
            .formatted(file, unit));
    return points.measurement(TraceTable.USUAL_REFERENCE, false);
  }

  /** The lines from the first row of numbers to the last; none if one is not a pair. */
  private static List<Row> pairs(List<String> lines, char separator) {
    int last = lines.size() - 1;
    while (last >= 0 && !TraceHeader.isNumbers(lines.get(last))) {
      last--;
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      if (lines.get(i).isBlank() || (rows.isEmpty() && !TraceHeader.isNumbers(lines.get(i)))) {
        continue;
      }
      List<String> cells =
          TableRows.cells(lines.get(i), separator).stream().filter(c -> !c.isEmpty()).toList();
      if (cells.size() != 2 || !cells.stream().allMatch(TableNumbers::isNumber)) {
        return List.of();
      }
      rows.add(new Row(i + 1, cells));
    }
    return rows;
  }
}
