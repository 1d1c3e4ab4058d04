package org.temhorn.formats.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.touchstone.Measurement;
import org.temhorn.formats.touchstone.ReferenceComments;
import org.temhorn.formats.touchstone.TracePoints;
import org.temhorn.formats.trace.TraceHeader.Column;
import org.temhorn.formats.trace.TraceHeading.Part;
import org.temhorn.formats.trace.TraceHeading.Subject;

/** Takes S11 from a table, by the best of the ways that its columns offer. */
final class TraceTable {
  static final double USUAL_REFERENCE = 50;

  /** In any larger unit, a frequency above this would lie beyond 100 GHz. */
  private static final double SURELY_HERTZ = 1e8;

  private static final Pattern STATED_UNIT =
      Pattern.compile("(?im)^\\W*+(?:freq\\w*+|x)[ _]units?\\W++([kmgt]?hz)\\b");

  private final String file;
  private final List<String> lines;
  private final TraceRows rows;
  private final TraceHeader header;
  private final Consumer<String> warnings;

  /** One value a row. */
  private record Values(List<Complex> points, boolean hasPhase) {}

  TraceTable(String file, List<String> lines, TraceRows rows, Consumer<String> warnings) {
    this.file = file;
    this.lines = lines;
    this.rows = rows;
    header = rows.header();
    this.warnings = message -> warnings.accept(file + ":" + header.row().line() + ": " + message);
  }

  /**
   * @throws BadInputException with the line and the cause
   */
  Measurement read() {
    TracePoints points =
        new TracePoints(file, "check the heading's unit", "check what the heading says it holds");
    if (rows.size() == 0) {
      return points.measurement(USUAL_REFERENCE, false);
    }
    double[] frequencies = frequencies();
    List<Complex> references = references();
    double reference = references.size() == 1 ? references.get(0).getReal() : USUAL_REFERENCE;
    Optional<Values> direct = complex(Subject.S11).or(() -> complex(Subject.RETURN_LOSS));
    Values values =
        direct
            .or(() -> ofImpedance(reference))
            .or(this::ofSwr)
            .or(this::ofOtherPort)
            .orElseThrow(this::noReflection);
    boolean isPerRow = references.size() > 1 && direct.isPresent();
    if (isPerRow && !values.hasPhase()) {
      warnings.accept("with no phase, S11 stays against each row's own reference impedance");
    }
    for (int i = 0; i < frequencies.length; i++) {
      Complex s11 = values.points().get(i);
      if (isPerRow && values.hasPhase()) {
        s11 = Measurement.renormalized(s11, references.get(i), reference);
      }
      points.add(rows.line(i), frequencies[i], s11);
    }
    return points.measurement(reference, values.hasPhase());
  }

  private double[] frequencies() {
    Column column = header.of(Subject.FREQUENCY).get(0);
    String unit = column.meaning().name();
    if (unit.isEmpty() && !rows.cell(0, column).matches("(?is).*hz")) {
      Matcher stated = STATED_UNIT.matcher(String.join("\n", lines.subList(0, rows.line(0) - 1)));
      if (stated.find()) {
        unit = stated.group(1);
      } else if (StatUtils.max(rows.values(column)) >= SURELY_HERTZ) {
        unit = "Hz";
      } else {
        throw rows.error(
            header.row().line(),
            column.heading() + ": the column lacks a unit; expected a heading such as Freq (GHz)");
      }
    }
    return rows.frequencies(column, unit);
  }

  /** One for each row, one for all, or none. */
  private List<Complex> references() {
    Optional<Column> real =
        header
            .of(Subject.REFERENCE, Part.REAL)
            .or(() -> header.of(Subject.REFERENCE, Part.UNSTATED));
    List<Complex> stated =
        real.isPresent()
            ? pairs(
                ComplexFormat.RI,
                rows.values(real.get()),
                column(Subject.REFERENCE, Part.IMAGINARY))
            : ReferenceComments.in(lines).impedances();
    if (stated.stream().anyMatch(ohms -> !(ohms.getReal() >= 1 && ohms.abs() <= 1e6))) {
      throw rows.error(header.row().line(), "expected a reference impedance in ohms, such as 50");
    }
    if (stated.stream().distinct().count() == 1 && stated.get(0).getImaginary() == 0) {
      return stated.subList(0, 1);
    }
    if (!stated.isEmpty() && stated.size() != rows.size()) {
      throw rows.error(
          header.row().line(), "expected one reference impedance, or one for each row");
    }
    return stated;
  }

  private Optional<Values> complex(Subject subject) {
    Optional<double[]> real = column(subject, Part.REAL);
    Optional<double[]> imaginary = column(subject, Part.IMAGINARY);
    if (real.isPresent() && imaginary.isPresent()) {
      return Optional.of(new Values(pairs(ComplexFormat.RI, real.get(), imaginary), true));
    }
    Optional<Column> level =
        header
            .of(subject, Part.DECIBELS)
            .or(() -> header.of(subject, Part.MAGNITUDE))
            .or(() -> header.of(subject, Part.UNSTATED));
    if (level.isEmpty()) {
      return Optional.empty();
    }
    Optional<List<Complex>> whole = rows.complexValues(level.get());
    if (whole.isPresent()) {
      return Optional.of(new Values(whole.get(), true));
    }
    Optional<double[]> degrees = degrees(subject);
    return Optional.of(
        new Values(
            pairs(ComplexFormat.MA, magnitudes(level.get(), subject), degrees),
            degrees.filter(all -> Arrays.stream(all).anyMatch(angle -> angle != 0)).isPresent()));
  }

  private double[] magnitudes(Column column, Subject subject) {
    double[] values = rows.values(column);
    Part part = column.meaning().part();
    List<Column> alike =
        header.of(subject).stream().filter(other -> other.meaning().part() == part).toList();
    if (alike.size() > 1 && Arrays.stream(rows.values(alike.get(1))).anyMatch(v -> v != 0)) {
      if (part == Part.UNSTATED) {
        throw rows.error(
            header.row().line(),
            "the headings do not say what '%s' and '%s' hold; expected headings such as S11 (dB),"
                    .formatted(column.heading(), alike.get(1).heading())
                + " S11 (deg), or Re(S11), Im(S11)");
      }
      warnings.accept(
          "several columns hold a trace; reading the first, '" + column.heading() + "'");
    }
    if (subject == Subject.IMPEDANCE) {
      return Arrays.stream(values).map(Math::abs).toArray();
    }
    boolean isLinear =
        part != Part.DECIBELS
            && StatUtils.min(values) >= 0
            && StatUtils.max(values) <= TracePoints.GREATEST_REFLECTION;
    boolean isLoss = StatUtils.percentile(values, 50) > 0;
    if (!isLinear && isLoss && part != Part.DECIBELS) {
      throw rows.error(
          header.row().line(),
          column.heading() + ": could be a return loss or a VSWR; expected a heading that says so");
    }
    if (isLinear ? part == Part.UNSTATED : part != Part.DECIBELS) {
      warnings.accept(
          "read '%s' as |S11|%s".formatted(column.heading(), isLinear ? ", linear" : " in dB"));
    } else if (!isLinear && isLoss && subject != Subject.RETURN_LOSS) {
      warnings.accept("'" + column.heading() + "' is positive, so it was read as a return loss");
    }
    return isLinear
        ? values
        : Arrays.stream(values)
            .map(level -> Math.pow(10, (isLoss ? -level : level) / 20))
            .toArray();
  }

  private Optional<double[]> degrees(Subject subject) {
    return column(subject, Part.DEGREES)
        .or(
            () ->
                column(subject, Part.RADIANS)
                    .map(all -> Arrays.stream(all).map(Math::toDegrees).toArray()))
        .or(() -> subject == Subject.RETURN_LOSS ? degrees(Subject.S11) : Optional.empty());
  }

  private Optional<Values> ofImpedance(double reference) {
    boolean isWhole =
        header.of(Subject.IMPEDANCE, Part.IMAGINARY).isPresent()
            ? header.of(Subject.IMPEDANCE, Part.REAL).isPresent()
            : degrees(Subject.IMPEDANCE).isPresent()
                || header
                    .of(Subject.IMPEDANCE, Part.UNSTATED)
                    .flatMap(rows::complexValues)
                    .isPresent();
    return (isWhole ? complex(Subject.IMPEDANCE) : Optional.<Values>empty())
        .map(
            ohms ->
                new Values(
                    ohms.points().stream()
                        .map(z -> z.subtract(reference).divide(z.add(reference)))
                        .toList(),
                    true));
  }

  private Optional<Values> ofSwr() {
    Optional<double[]> ratios = column(Subject.SWR, Part.MAGNITUDE);
    if (ratios.isPresent() && StatUtils.min(ratios.get()) < 1) {
      throw rows.error(header.row().line(), "a VSWR cannot be less than 1");
    }
    return ratios.map(
        all ->
            new Values(
                Arrays.stream(all).mapToObj(swr -> new Complex((swr - 1) / (swr + 1))).toList(),
                false));
  }

  private Optional<Values> ofOtherPort() {
    Optional<Values> values = complex(Subject.OTHER_PORT);
    if (values.isPresent()) {
      warnings.accept(
          "the file has no S11; reading " + header.of(Subject.OTHER_PORT).get(0).meaning().name());
    }
    return values;
  }

  private BadInputException noReflection() {
    List<Column> through = header.of(Subject.TRANSMISSION);
    return rows.error(
        header.row().line(),
        through.isEmpty()
            ? "expected columns of S11 (in dB, as a magnitude, or as real and imaginary parts), of"
                + " return loss, of VSWR, or of R and X"
            : "the file holds the transmission "
                + through.get(0).meaning().name()
                + "; expected the reflection, S11");
  }

  private Optional<double[]> column(Subject subject, Part part) {
    return header.of(subject, part).map(rows::values);
  }

  private static List<Complex> pairs(
      ComplexFormat format, double[] first, Optional<double[]> second) {
    return IntStream.range(0, first.length)
        .mapToObj(i -> format.value(first[i], second.isPresent() ? second.get()[i] : 0))
        .toList();
  }
}
