package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.temhorn.formats.touchstone.MeasuredReflection;
import org.temhorn.formats.touchstone.ReferenceComments;
import org.temhorn.formats.touchstone.TracePoints;
import org.temhorn.formats.trace.ReflectionColumns.ColumnReading;
import org.temhorn.formats.trace.TraceHeader.TraceColumn;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;
import org.temhorn.physics.response.Band;

/** Takes a trace from a table: its frequencies, its reference impedance and its S11. */
final class TraceTable {
  static final double USUAL_REFERENCE = 50;

  private static final Pattern STATED_UNIT =
      Pattern.compile(
          "(?im)^\\W*+(?:(?:freq\\w*+|x|stimulus)[ _.-](?:axis[ _]?)?)?units?\\W++([kmgt]?hz)\\b");

  private final String file;
  private final List<String> lines;
  private final TraceRows rows;
  private final Consumer<String> warnings;

  TraceTable(String file, List<String> lines, TraceRows rows, Consumer<String> warnings) {
    this.file = file;
    this.lines = lines;
    this.rows = rows;
    this.warnings =
        message -> warnings.accept(file + ":" + rows.header().row().line() + ": " + message);
  }

  /**
   * The trace.
   *
   * @param band helps to tell the unit of frequencies that have none
   * @throws BadInputException with the line and the cause
   */
  MeasuredReflection read(Optional<Band> band) {
    TracePoints points =
        new TracePoints(file, "check the heading's unit", ReflectionColumns.ADVICE);
    if (rows.size() == 0) {
      return points.measurement(USUAL_REFERENCE, false);
    }
    double[] frequencies = frequencies(band);
    TraceHeader header = usableColumns();
    List<Complex> references = references(header);
    boolean isOne =
        references.stream().distinct().count() == 1 && references.get(0).getImaginary() == 0;
    double reference = isOne ? references.get(0).getReal() : USUAL_REFERENCE;
    ColumnReading reading = new ReflectionColumns(rows, header, references).best(warnings);
    if (!isOne && !reading.hasPhase()) {
      warnings.accept("with no phase, S11 stays against each row's own reference impedance");
    }
    for (int i = 0; i < frequencies.length; i++) {
      Complex s11 = reading.points().get(i);
      if (!isOne && reading.hasPhase()) {
        s11 = MeasuredReflection.renormalized(s11, references.get(i), reference);
      }
      points.add(rows.line(i), frequencies[i], s11);
    }
    return points.measurement(reference, reading.hasPhase());
  }

  private double[] frequencies(Optional<Band> band) {
    TraceColumn column = rows.header().of(Subject.FREQUENCY).get(0);
    String unit = column.meaning().name();
    if (unit.isEmpty() && !rows.cell(0, column).matches("(?is).*hz")) {
      Matcher stated = STATED_UNIT.matcher(String.join("\n", lines.subList(0, rows.line(0) - 1)));
      if (stated.find()) {
        unit = stated.group(1);
      } else if (StatUtils.max(rows.values(column)) >= FrequencyUnit.SURELY_HERTZ) {
        unit = "Hz";
      } else {
        unit = FrequencyUnit.likeliest(rows.values(column), band);
        warnings.accept("the frequencies have no unit; assumed " + unit);
      }
    }
    return rows.frequencies(column, unit);
  }

  /** Without empty columns, and without later traces that were swept at other frequencies. */
  private TraceHeader usableColumns() {
    List<TraceColumn> usable = new ArrayList<>();
    TraceColumn frequency = rows.header().of(Subject.FREQUENCY).get(0);
    boolean isSameSweep = true;
    for (TraceColumn column : rows.header().columns()) {
      if (column.meaning().subject() == Subject.FREQUENCY) {
        isSameSweep =
            rows.isSame(column, frequency)
                || usable.stream().noneMatch(c -> c.meaning().isOfFirstPort());
      } else if (isSameSweep && !rows.isBlank(column)) {
        usable.add(column);
      } else if (isSameSweep && column.meaning().isOfFirstPort()) {
        warnings.accept("left out '" + column.heading() + "', which is empty");
      }
    }
    return rows.header().with(usable);
  }

  /** One for each row. */
  private List<Complex> references(TraceHeader header) {
    List<Complex> stated =
        new ComplexColumns(rows, header)
            .values(Subject.REFERENCE)
            .or(
                () ->
                    header.of(Subject.REFERENCE).stream()
                        .filter(
                            c ->
                                List.of(
                                        ComplexPart.REAL,
                                        ComplexPart.MAGNITUDE,
                                        ComplexPart.UNSTATED)
                                    .contains(c.meaning().part()))
                        .findFirst()
                        .map(c -> Arrays.stream(rows.values(c)).mapToObj(Complex::new).toList()))
            .orElseGet(() -> ReferenceComments.in(lines).impedances());
    int line = header.row().line();
    if (stated.stream().anyMatch(ohms -> !(ohms.getReal() >= 1 && ohms.abs() <= 1e6))) {
      throw rows.error(line, "expected a reference impedance in ohms, such as 50");
    }
    if (stated.stream().distinct().count() <= 1) {
      return Collections.nCopies(
          rows.size(), stated.isEmpty() ? new Complex(USUAL_REFERENCE) : stated.get(0));
    }
    if (stated.size() != rows.size()) {
      throw rows.error(line, "expected one reference impedance, or one for each row");
    }
    return stated;
  }
}
