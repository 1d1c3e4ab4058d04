package org.temhorn.formats.trace;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.formats.touchstone.ComplexFormat;

/** A complex value in one cell, as solvers and scripts write it: 0.2+0.4i, or 0.45 / 63.4. */
final class ComplexCell {
  private static final String SIZE = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[-+]?\\d{1,3})?";
  private static final Pattern CARTESIAN =
      Pattern.compile("([-+]?%1$s(?=[-+]))?([-+]?)(?:(%1$s)[ij]|[ij](%1$s))".formatted(SIZE));
  private static final Pattern POLAR =
      Pattern.compile("([-+]?%1$s)(db)?[/∠<]([-+]?%1$s)(?:°|deg)?".formatted(SIZE));

  private ComplexCell() {}

  /**
   * Empty for anything else, such as a plain number.
   *
   * @param isInDecibels what the heading says of a polar value's magnitude
   */
  static Optional<Complex> read(String cell, boolean isInDecibels) {
    String text = cell.toLowerCase(Locale.ROOT).replaceAll("[\\s()]", "");
    Matcher cartesian = CARTESIAN.matcher(text);
    if (cartesian.matches()) {
      String size = cartesian.group(3) != null ? cartesian.group(3) : cartesian.group(4);
      double real = cartesian.group(1) == null ? 0 : Double.parseDouble(cartesian.group(1));
      return Optional.of(new Complex(real, Double.parseDouble(cartesian.group(2) + size)));
    }
    Matcher polar = POLAR.matcher(text);
    if (!polar.matches()) {
      return Optional.empty();
    }
    double level = Double.parseDouble(polar.group(1));
    ComplexFormat format =
        isInDecibels || polar.group(2) != null || level < 0 ? ComplexFormat.DB : ComplexFormat.MA;
    return Optional.of(format.value(level, Double.parseDouble(polar.group(3))));
  }
}
