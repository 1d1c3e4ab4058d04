package org.temhorn.formats.touchstone;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.store.Decimals;
import org.temhorn.formats.touchstone.NetworkData.DataRow;
import org.temhorn.formats.touchstone.ReferenceComments.Renormalization;

/** Takes S11 from a Touchstone file, and says wherever it had to assume what the file meant. */
public final class TouchstoneReader {
  /** No antenna that is worth comparing reflects more at its best frequency. */
  private static final double POOR_MATCH = 0.7;

  private final String file;
  private final Consumer<String> warnings;
  private final NetworkData data;

  private TouchstoneReader(String file, NetworkData data, Consumer<String> warnings) {
    this.file = file;
    this.data = data;
    this.warnings = message -> warnings.accept(file + ": " + message);
  }

  /**
   * The trace in these lines.
   *
   * @param named the format that the columns' names in a comment show, if any do
   * @throws BadInputException with the line and the cause
   */
  public static MeasuredReflection read(
      String file, List<String> lines, Optional<ComplexFormat> named, Consumer<String> warnings) {
    NetworkData parsed = TouchstoneParser.parse(file, lines);
    OptionLine options = named.map(parsed.options()::orFormat).orElse(parsed.options());
    NetworkData data =
        new NetworkData(options, parsed.version2(), parsed.references(), parsed.rows());
    TouchstoneReader reader = new TouchstoneReader(file, data, warnings);
    MeasuredReflection measurement = reader.measurement(ReferenceComments.in(lines));
    reader.warnOfAssumptions(named);
    return measurement;
  }

  /** Whether a line is an option line or a version keyword, and not a comment or a heading. */
  public static boolean marksFormat(String line) {
    return line.matches(
        "(?is)\\s*+(?:\\[version].*|#\\s*+(?:(?:[kmgt]?hz|[syzhg]|ri|ma|db|ohms?|r[\\s=]*+[\\d.,e+]++(?:ohms?)?)"
            + "(?:[\\s,;]++|$|(?=!))){1,6}(?:!.*)?|#\\s*+[kmgt]?hz\\s++[syz]\\s.*)");
  }

  private MeasuredReflection measurement(ReferenceComments comments) {
    List<Complex> references = pointReferences(comments);
    boolean isNormalized = isNormalized();
    TracePoints points =
        new TracePoints(
            file, "check the option line's unit (GHz if none)", NetworkData.FORMAT_ADVICE);
    for (int i = 0; i < data.rows().size(); i++) {
      DataRow row = data.rows().get(i);
      Complex s11 = data.s11(row, isNormalized);
      if (!references.isEmpty()) {
        Complex own = references.get(Math.min(i, references.size() - 1));
        s11 = MeasuredReflection.renormalized(s11, own, data.reference(0));
      }
      points.add(row.line().number(), row.numbers()[0] * data.options().hertz(), s11);
    }
    boolean hasPhase =
        data.options().format() == ComplexFormat.RI
            || data.options().parameter() != OptionLine.NetworkParameter.S
            || !references.isEmpty()
            || largestAngle() > 0;
    return points.measurement(data.reference(0), hasPhase);
  }

  /** One for each row, one for all rows, or none if the option line's holds. */
  private List<Complex> pointReferences(ReferenceComments comments) {
    List<Complex> stated = comments.impedances();
    Complex usual = new Complex(data.reference(0));
    if (comments.claim() == Renormalization.NOT_RENORMALIZED && stated.isEmpty()) {
      throw new BadInputException(
          file
              + ": the data is not renormalized, and no comment gives the port's impedance; export"
              + " it again, renormalized to 50 ohm");
    }
    if (data.options().parameter() != OptionLine.NetworkParameter.S
        || stated.stream().allMatch(usual::equals)) {
      return List.of();
    }
    boolean isPerRow = stated.size() == data.rows().size();
    boolean optionsHold =
        comments.claim() == Renormalization.RENORMALIZED
            || (!isPerRow
                && comments.claim() == Renormalization.NONE
                && data.options().stated().contains(OptionLine.OptionField.REFERENCE));
    if (optionsHold) {
      warnings.accept("read against the option line's " + ohms() + ", and not the comments'");
      return List.of();
    }
    if (!isPerRow && stated.size() > 1) {
      throw new BadInputException(
          "%s: comments give %d port impedances for %d rows; expected one for each"
              .formatted(file, stated.size(), data.rows().size()));
    }
    warnings.accept("comments give the port's impedance; converted from that to " + ohms());
    return stated;
  }

  /** Version 1 normalizes Z and Y and version 2 does not, but some writers mistake that. */
  private boolean isNormalized() {
    boolean byRule = !data.version2();
    if (data.options().parameter() == OptionLine.NetworkParameter.S) {
      return byRule;
    }
    DescriptiveStatistics asRuled = magnitudes(byRule);
    DescriptiveStatistics otherwise = magnitudes(!byRule);
    if (!(asRuled.getMin() > POOR_MATCH
        && otherwise.getMin() < POOR_MATCH
        && otherwise.getMean() < asRuled.getMean())) {
      return byRule;
    }
    String unit = data.options().parameter() == OptionLine.NetworkParameter.Z ? "ohms" : "siemens";
    warnings.accept(
        byRule
            ? "the values look like %s, where version 1 wants them normalized to %s; read as %s"
                .formatted(unit, ohms(), unit)
            : "the values look normalized, where version 2 wants %s; read as normalized to %s"
                .formatted(unit, ohms()));
    return !byRule;
  }

  private DescriptiveStatistics magnitudes(boolean isNormalized) {
    return new DescriptiveStatistics(
        data.rows().stream().mapToDouble(row -> data.s11(row, isNormalized).abs()).toArray());
  }

  private void warnOfAssumptions(Optional<ComplexFormat> named) {
    OptionLine options = data.options();
    if (data.parameters() > 1) {
      warnings.accept(
          "each row holds %d parameters; reading S11, the first".formatted(data.parameters()));
    }
    if (!options.stated().contains(OptionLine.OptionField.FORMAT)) {
      warnings.accept(
          "no option line says what the columns hold; assumed %smagnitude and angle, against %s"
              .formatted(
                  options.stated().contains(OptionLine.OptionField.UNIT) ? "" : "GHz, ", ohms()));
    } else if (named.isPresent() && named.get() != options.format()) {
      warnings.accept(
          "a comment names %s, but the option line says %s; read as the option line says"
              .formatted(named.get().description(), options.format().description()));
    } else if (options.format() != ComplexFormat.RI
        && data.rows().size() > 2
        && largestAngle() > 0
        && largestAngle() <= Math.PI) {
      warnings.accept("read the angles as degrees, but they look like radians or imaginary parts");
    }
  }

  private double largestAngle() {
    return data.rows().stream()
        .mapToDouble(row -> Math.abs(row.numbers()[2]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private String ohms() {
    return Decimals.significant(data.reference(0), 6) + " ohm";
  }
}
