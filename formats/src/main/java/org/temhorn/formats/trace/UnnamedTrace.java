package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.temhorn.formats.input.TableNumbers;
import org.temhorn.formats.input.TableRows;
import org.temhorn.formats.input.TableRows.Row;
import org.temhorn.formats.store.Decimals;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.touchstone.TracePoints;
import org.temhorn.formats.trace.TraceHeader.TraceColumn;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;
import org.temhorn.physics.response.Band;

/**
 * Columns of numbers with no headings, as plot digitizers, scripts and simple analysers save them.
 */
final class UnnamedTrace {
  private static final int TWO_PORT_ROW = 9;

  /** A guess at the headings after the frequency's, and its words for a warning. */
  private record Guess(String description, List<String> headings) {
    Guess(String description, String... headings) {
      this(description, List.of(headings));
    }
  }

  private UnnamedTrace() {}

  /**
   * Empty unless the rows are alike, and their values or the settings above them tell the format.
   */
  static Optional<MeasuredReflection> read(
      String file, List<String> lines, Optional<Band> band, Consumer<String> warnings) {
    for (char separator : ";\t ,".toCharArray()) {
      List<Row> rows = withoutRowNumbers(rowsOfNumbers(lines, separator));
      int width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
      if (width == 2 || (width % 2 == 1 && width <= TWO_PORT_ROW)) {
        return read(file, lines, rows, separator, band, warnings);
      }
    }
    return Optional.empty();
  }

  private static Optional<MeasuredReflection> read(
      String file,
      List<String> lines,
      List<Row> data,
      char separator,
      Optional<Band> band,
      Consumer<String> warnings) {
    int line = data.get(0).line();
    int width = data.get(0).cells().size();
    TracePreamble settings = new TracePreamble(lines.subList(0, line - 1));
    if (width > 2 && settings.traces() == width - 1) {
      TraceHeader each =
          settings.describe(header(line, separator, "", Collections.nCopies(width - 1, "S11")));
      return Optional.of(
          new TraceTable(file, lines, new TraceRows(file, each, data), warnings).read(band));
    }
    TraceHeader unnamed =
        header(line, separator, "", Collections.nCopies(Math.min(2, width - 1), "S11"));
    TraceRows numbers = new TraceRows(file, unnamed, data);
    List<double[]> values = unnamed.columns().stream().map(numbers::values).toList();

    Optional<Guess> guess =
        guess(values.get(1), width > 2 ? values.get(2) : new double[data.size()], width > 2);
    if (settings.statesFormat() && (width == 2 || guess.isEmpty())) {
      TraceRows rows = new TraceRows(file, settings.describe(unnamed), data);
      return Optional.of(new TraceTable(file, lines, rows, warnings).read(band));
    }
    if (guess.isEmpty()) {
      return Optional.empty();
    }
    String unit = FrequencyUnit.likeliest(values.get(0), band);
    TraceRows rows =
        new TraceRows(file, header(line, separator, unit, guess.get().headings()), data);
    MeasuredReflection measurement = new TraceTable(file, lines, rows, warnings).read(band);
    warnings.accept(
        "%s: no heading says what the columns hold; assumed %s%s, against %s ohm%s"
            .formatted(
                file,
                unit,
                guess.get().description(),
                Decimals.brief(measurement.referenceImpedance()),
                width > 3 ? "; reading S11 from the first pair" : ""));
    return Optional.of(measurement);
  }

  private static Optional<Guess> guess(double[] first, double[] second, boolean hasSecond) {
    double limit = TracePoints.GREATEST_REFLECTION;
    double largestSecond = Arrays.stream(second).map(Math::abs).max().orElseThrow();
    boolean isSmall = StatUtils.min(first) >= -limit && StatUtils.max(first) <= limit;
    if (isSmall && largestSecond > 0 && largestSecond <= limit) {
      return Optional.of(new Guess(", real and imaginary parts", "S11 real", "S11 imaginary"));
    }
    boolean isLinear = isSmall && StatUtils.min(first) >= 0 && StatUtils.min(first) < 1;
    if (!isLinear && StatUtils.percentile(first, 50) >= 0) {
      // Positive levels could as well be a return loss or a VSWR, with or without an angle.
      return Optional.empty();
    }
    String level = isLinear ? "S11 magnitude" : "S11 dB";
    if (!hasSecond) {
      return Optional.of(new Guess(" and |S11|" + (isLinear ? ", linear" : " in dB"), level));
    }
    boolean isInRadians = ReflectionColumns.couldBeRadians(second);
    return Optional.of(
        new Guess(
            (isLinear ? ", magnitude" : ", decibels")
                + " and angle"
                + (isInRadians ? " in radians" : ""),
            level,
            isInRadians ? "S11 rad" : "S11 deg"));
  }

  private static TraceHeader header(int line, char separator, String unit, List<String> headings) {
    List<TraceColumn> columns = new ArrayList<>();
    columns.add(
        new TraceColumn(
            0, "frequency", new TraceHeading(Subject.FREQUENCY, ComplexPart.UNSTATED, unit)));
    for (String heading : headings) {
      String shown = "column " + (char) ('A' + columns.size());
      columns.add(new TraceColumn(columns.size(), shown, TraceHeading.of(heading).orElseThrow()));
    }
    return new TraceHeader(new Row(line, List.of()), separator, columns);
  }

  /** Any other cell is empty, or a remark. */
  private static boolean isValue(String cell) {
    return cell.matches("(?is)['(]?[-+.#\\d].*|inf|nan|n/a");
  }

  /** A frequency and its pairs make an odd count, so a further column that counts up is no data. */
  private static List<Row> withoutRowNumbers(List<Row> rows) {
    boolean isNumbered =
        rows.size() > 1
            && rows.get(0).cells().size() == 4
            && IntStream.of(0, 1)
                .anyMatch(
                    start ->
                        IntStream.range(0, rows.size())
                            .allMatch(i -> rows.get(i).cell(0).equals(String.valueOf(start + i))));
    return isNumbered
        ? rows.stream().map(row -> new Row(row.line(), row.cells().subList(1, 4))).toList()
        : rows;
  }

  /** The lines from the first row of numbers to the last; none unless they are all alike. */
  private static List<Row> rowsOfNumbers(List<String> lines, char separator) {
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
          TableRows.cells(lines.get(i), separator).stream().filter(UnnamedTrace::isValue).toList();
      boolean isAlike =
          rows.isEmpty() ? cells.size() >= 2 : cells.size() == rows.get(0).cells().size();
      boolean hasDecimalCommas =
          separator == ',' && cells.size() > 3 && String.join("", cells).matches("[-+\\d]*+");
      if (!isAlike
          || hasDecimalCommas
          || !cells.stream()
              .limit(3)
              .allMatch(cell -> TableNumbers.isNumber(cell) && !cell.matches(".*[,;]"))) {
        return List.of();
      }
      rows.add(new Row(i + 1, cells));
    }
    return rows;
  }
}
