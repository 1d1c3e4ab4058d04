package org.temhorn.formats.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.touchstone.ComplexFormat;
import org.temhorn.formats.touchstone.TracePoints;
import org.temhorn.formats.trace.TraceHeader.TraceColumn;
import org.temhorn.formats.trace.TraceHeading.ComplexPart;
import org.temhorn.formats.trace.TraceHeading.Subject;

/**
 * The ways to S11 that a table's columns offer. A heading can mislead, so where there are several,
 * they are checked against each other.
 */
final class ReflectionColumns {
  static final String ADVICE = "check what the heading says it holds";

  /** In |S11|, and as a share of it: what printing a VSWR to two figures may cost. */
  private static final double ROUNDING = 0.01;

  private static final double RELATIVE_ROUNDING = 0.05;

  /** No antenna that is worth comparing reflects more at its best frequency. */
  private static final double POOR_MATCH = 0.7;

  private final TraceRows rows;
  private final TraceHeader header;
  private final ComplexColumns columns;
  private final List<Complex> references;

  /** The most direct first. */
  private final List<ColumnReading> readings = new ArrayList<>();

  private final List<BadInputException> failures = new ArrayList<>();

  /** Whether a more direct way than any of the readings failed. */
  private boolean isFallback;

  /** What the way that is being tried has had to assume. */
  private final List<String> assumed = new ArrayList<>();

  /**
   * S11 row by row, against each row's reference.
   *
   * @param source the heading of the first column used
   */
  record ColumnReading(
      String source, List<Complex> points, boolean hasPhase, List<String> assumptions) {
    boolean agreesWith(ColumnReading other) {
      return IntStream.range(0, points.size())
          .allMatch(
              i ->
                  Math.abs(points.get(i).abs() - other.points.get(i).abs())
                      <= ROUNDING + RELATIVE_ROUNDING * points.get(i).abs());
    }
  }

  ReflectionColumns(TraceRows rows, TraceHeader header, List<Complex> references) {
    this.rows = rows;
    this.header = header;
    this.references = references;
    columns = new ComplexColumns(rows, header);
  }

  /**
   * The most direct reading that another confirms, or else the most direct.
   *
   * @throws BadInputException if the columns give none
   */
  ColumnReading best(Consumer<String> warnings) {
    List<TraceColumn> own =
        header.columns().stream().filter(c -> c.meaning().isOfFirstPort()).toList();
    if (own.isEmpty()) {
      return ofOtherPort(warnings);
    }
    if (own.size() < header.columns().size() - header.of(Subject.REFERENCE).size()) {
      return new ReflectionColumns(rows, header.with(own), references).best(warnings);
    }
    tryEveryWay();
    ColumnReading chosen =
        readings.stream()
            .filter(one -> confirming(one).isPresent())
            .findFirst()
            .orElse(readings.get(0));
    chosen.assumptions().forEach(warnings);
    List<ColumnReading> contrary =
        readings.stream().filter(other -> !chosen.agreesWith(other)).toList();
    String basis =
        "read '"
            + chosen.source()
            + "'"
            + confirming(chosen)
                .map(other -> ", which '" + other.source() + "' confirms")
                .orElse("");
    if (!contrary.isEmpty()) {
      warnings.accept(basis + "; '" + contrary.get(0).source() + "' gives another S11");
    } else if (isFallback) {
      warnings.accept(
          basis + ", and not the columns that give no S11: " + failures.get(0).getMessage());
    }
    return chosen;
  }

  private Optional<ColumnReading> confirming(ColumnReading one) {
    return readings.stream()
        .filter(other -> !other.source().equals(one.source()) && one.agreesWith(other))
        .findFirst();
  }

  private void tryEveryWay() {
    Optional<TraceColumn> real = header.of(Subject.S11, ComplexPart.REAL);
    real.flatMap(column -> attempt(column, this::ofParts)).ifPresent(readings::add);
    for (Subject subject : List.of(Subject.S11, Subject.RETURN_LOSS)) {
      for (ComplexPart part :
          List.of(ComplexPart.DECIBELS, ComplexPart.MAGNITUDE, ComplexPart.UNSTATED)) {
        header
            .of(subject, part)
            .flatMap(column -> attempt(column, this::ofLevel))
            .ifPresent(readings::add);
      }
    }
    header.of(Subject.IMPEDANCE).stream()
        .findFirst()
        .flatMap(column -> attempt(column, this::ofImpedance))
        .ifPresent(readings::add);
    header.of(Subject.ADMITTANCE).stream()
        .findFirst()
        .flatMap(column -> attempt(column, this::ofAdmittance))
        .ifPresent(readings::add);
    header
        .of(Subject.SWR, ComplexPart.MAGNITUDE)
        .flatMap(column -> attempt(column, this::ofSwr))
        .ifPresent(readings::add);
    if (readings.isEmpty()) {
      throw failures.isEmpty() ? noReflection() : failures.get(0);
    }
  }

  private Optional<ColumnReading> attempt(
      TraceColumn column, Function<TraceColumn, Optional<ColumnReading>> way) {
    assumed.clear();
    try {
      return way.apply(column);
    } catch (BadInputException unreadable) {
      failures.add(unreadable);
      isFallback |= readings.isEmpty();
      return Optional.empty();
    }
  }

  private ColumnReading reading(TraceColumn column, List<Complex> points, boolean hasPhase) {
    for (int i = 0; i < points.size(); i++) {
      if (!(points.get(i).abs() <= TracePoints.GREATEST_REFLECTION)) {
        throw rows.error(
            rows.line(i),
            column.heading() + ": |S11| is far above 1, which no antenna gives; " + ADVICE);
      }
    }
    Optional<TraceColumn> twin = twin(column);
    if (twin.isPresent() && column.meaning().part() == ComplexPart.UNSTATED) {
      throw error(
          "the headings do not say what '%s' and '%s' hold; expected headings such as S11 (dB),"
                  .formatted(column.heading(), twin.get().heading())
              + " S11 (deg), or Re(S11), Im(S11)");
    }
    if (twin.isPresent()) {
      assumed.add("several columns hold a trace; reading the first, '" + column.heading() + "'");
    }
    return new ColumnReading(column.heading(), points, hasPhase, List.copyOf(assumed));
  }

  /** A later column of the same meaning, unless it only pads a scalar trace with zeros. */
  private Optional<TraceColumn> twin(TraceColumn column) {
    return header.of(column.meaning().subject()).stream()
        .filter(
            other ->
                other.index() > column.index() && other.meaning().part() == column.meaning().part())
        .filter(
            other ->
                IntStream.range(0, rows.size())
                    .anyMatch(i -> !rows.cell(i, other).matches("[-+0.,]*+(?:[eE].*)?")))
        .findFirst();
  }

  /** An analyser's Smith chart format saves R and X under the name of S11. */
  private Optional<ColumnReading> ofParts(TraceColumn real) {
    return columns
        .cartesian(Subject.S11)
        .map(
            values -> {
              double[] reals = values.stream().mapToDouble(Complex::getReal).toArray();
              if (StatUtils.min(reals) < 0
                  || StatUtils.percentile(reals, 50) <= 2 * TracePoints.GREATEST_REFLECTION) {
                return reading(real, values, true);
              }
              assumed.add(
                  "'"
                      + real.heading()
                      + "' is too large for S11; read the two parts as R and X in ohms");
              return reading(real, reflections(values, false), true);
            });
  }

  private Optional<ColumnReading> ofLevel(TraceColumn level) {
    Optional<List<Complex>> whole = rows.complexValues(level);
    if (whole.isPresent()) {
      return Optional.of(reading(level, whole.get(), true));
    }
    double[] magnitudes = magnitudes(level);
    double[] angles = angles(level.meaning().subject());
    return Optional.of(
        reading(
            level,
            ComplexColumns.pairs(ComplexFormat.MA, magnitudes, angles),
            Arrays.stream(angles).anyMatch(angle -> angle != 0)));
  }

  /** In degrees; zeros if the table has none. */
  private double[] angles(Subject level) {
    Optional<TraceColumn> gappy =
        header.columns().stream()
            .filter(
                c ->
                    c.meaning().part() == ComplexPart.DEGREES
                        || c.meaning().part() == ComplexPart.RADIANS)
            .filter(c -> c.meaning().subject() == level || c.meaning().subject() == Subject.S11)
            .filter(rows::hasGaps)
            .findFirst();
    if (gappy.isPresent()) {
      assumed.add("'" + gappy.get().heading() + "' has empty cells, so the phase is left out");
      return new double[rows.size()];
    }
    Subject subject = columns.degrees(level).isPresent() ? level : Subject.S11;
    double[] angles = columns.degrees(subject).orElse(new double[rows.size()]);
    Optional<TraceColumn> unitless =
        header
            .of(subject, ComplexPart.DEGREES)
            .filter(c -> !c.heading().matches("(?is).*(?:deg|°).*"));
    if (unitless.isPresent() && couldBeRadians(angles)) {
      assumed.add("'" + unitless.get().heading() + "' stays within ±π; assumed radians");
      return Arrays.stream(angles).map(Math::toDegrees).toArray();
    }
    return angles;
  }

  /** No antenna's phase stays within 3 degrees of zero over a sweep. */
  static boolean couldBeRadians(double[] angles) {
    double largest = Arrays.stream(angles).map(Math::abs).max().orElse(0);
    return angles.length > 2 && largest > 0 && largest < Math.PI + 0.01;
  }

  private double[] magnitudes(TraceColumn column) {
    double[] values = rows.values(column);
    ComplexPart part = column.meaning().part();
    boolean isLinear =
        part != ComplexPart.DECIBELS
            && StatUtils.min(values) >= 0
            && (StatUtils.min(values) < 1 || part == ComplexPart.MAGNITUDE)
            && StatUtils.max(values) <= TracePoints.GREATEST_REFLECTION;
    boolean isLoss = StatUtils.percentile(values, 50) > 0;
    if (!isLinear && isLoss && part != ComplexPart.DECIBELS) {
      throw error(
          column.heading() + ": could be a return loss or a VSWR; expected a heading that says so");
    }
    if (isLinear ? part == ComplexPart.UNSTATED : part != ComplexPart.DECIBELS) {
      assumed.add(
          "read '%s' as |S11|%s".formatted(column.heading(), isLinear ? ", linear" : " in dB"));
    } else if (!isLinear && isLoss && column.meaning().subject() != Subject.RETURN_LOSS) {
      assumed.add("'" + column.heading() + "' is positive, so it was read as a return loss");
    }
    return isLinear
        ? values
        : Arrays.stream(values)
            .map(level -> Math.pow(10, (isLoss ? -level : level) / 20))
            .toArray();
  }

  private Optional<ColumnReading> ofImpedance(TraceColumn first) {
    return columns
        .values(Subject.IMPEDANCE)
        .map(
            ohms -> {
              boolean isNormalized =
                  !first.heading().matches("(?is).*(?:ohm|Ω).*")
                      && leastOf(reflections(ohms, false)) > POOR_MATCH
                      && leastOf(reflections(ohms, true)) < POOR_MATCH;
              if (isNormalized) {
                assumed.add(
                    "'"
                        + first.heading()
                        + "' is too small for ohms; read as normalized to the reference");
              }
              return reading(first, reflections(ohms, isNormalized), true);
            });
  }

  private Optional<ColumnReading> ofAdmittance(TraceColumn first) {
    double siemens = first.heading().matches("(?s).*(?<![A-Za-z])mS\\b.*") ? 1e-3 : 1;
    return columns
        .values(Subject.ADMITTANCE)
        .map(all -> all.stream().map(value -> value.multiply(siemens).reciprocal()).toList())
        .map(ohms -> reading(first, reflections(ohms, false), true));
  }

  private Optional<ColumnReading> ofSwr(TraceColumn column) {
    double[] ratios = rows.values(column);
    if (StatUtils.min(ratios) < 1) {
      throw error("a VSWR cannot be less than 1");
    }
    return Optional.of(
        reading(
            column,
            Arrays.stream(ratios).mapToObj(swr -> new Complex((swr - 1) / (swr + 1))).toList(),
            false));
  }

  private ColumnReading ofOtherPort(Consumer<String> warnings) {
    List<TraceColumn> other =
        header.columns().stream()
            .filter(c -> c.meaning().subject().compareTo(Subject.OTHER_PORT) <= 0)
            .toList();
    if (other.isEmpty()) {
      throw noReflection();
    }
    String name = other.get(0).meaning().name();
    warnings.accept("the file has no S11; reading " + name);
    List<TraceColumn> renamed = new ArrayList<>();
    for (TraceColumn column : other) {
      TraceHeading meaning = column.meaning();
      if (meaning.name().equals(name)) {
        Subject subject = meaning.subject() == Subject.OTHER_PORT ? Subject.S11 : meaning.subject();
        renamed.add(
            new TraceColumn(
                column.index(), column.heading(), new TraceHeading(subject, meaning.part(), "")));
      }
    }
    return new ReflectionColumns(rows, header.with(renamed), references).best(warnings);
  }

  private List<Complex> reflections(List<Complex> impedances, boolean areNormalized) {
    return IntStream.range(0, impedances.size())
        .mapToObj(
            i -> {
              Complex reference = areNormalized ? Complex.ONE : references.get(i);
              return impedances.get(i).subtract(reference).divide(impedances.get(i).add(reference));
            })
        .toList();
  }

  private static double leastOf(List<Complex> points) {
    return points.stream().mapToDouble(Complex::abs).min().orElseThrow();
  }

  private BadInputException noReflection() {
    List<TraceColumn> through = header.of(Subject.TRANSMISSION);
    String expected =
        "expected columns of S11 (in dB, as a magnitude, or as real and imaginary parts), of return loss, of VSWR, or of R and X";
    if (!through.isEmpty()) {
      return error(
          "the file holds the transmission "
              + through.get(0).meaning().name()
              + "; expected the reflection, S11");
    }
    if (!header.of(Subject.DELAY).isEmpty()) {
      return error("the file holds a group delay; " + expected);
    }
    boolean isPhase =
        !header.columns().isEmpty()
            && header.columns().stream()
                .map(c -> c.meaning().part())
                .allMatch(part -> part == ComplexPart.DEGREES || part == ComplexPart.RADIANS);
    return error((isPhase ? "the file holds the phase alone; " : "") + expected);
  }

  private BadInputException error(String cause) {
    return rows.error(header.row().line(), cause);
  }
}
