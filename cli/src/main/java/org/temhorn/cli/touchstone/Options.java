package org.temhorn.cli.touchstone;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * What the option line says of the data rows.
 *
 * @param hertz in one unit of frequency
 * @param resistance the reference, in ohms
 */
record Options(double hertz, Parameter parameter, Format format, double resistance) {
  /** What the standard assumes wherever the option line is silent. */
  static final Options DEFAULTS = new Options(1e9, Parameter.S, Format.MA, 50);

  private static final Map<String, Double> UNITS =
      Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9, "thz", 1e12);

  /** What the rows hold. */
  enum Parameter {
    S,
    Y,
    Z;

    /** S11 of a value, which is in ohms or siemens times the given reference. */
    Complex s11(Complex value, double reference) {
      return switch (this) {
        case S -> value;
        case Z -> value.subtract(reference).divide(value.add(reference));
        case Y -> Z.s11(value, 1 / reference).negate();
      };
    }
  }

  /** How two numbers make a complex one. */
  enum Format {
    RI,
    MA,
    DB;

    Complex value(double first, double second) {
      return switch (this) {
        case RI -> new Complex(first, second);
        case MA -> ComplexUtils.polar2Complex(first, Math.toRadians(second));
        case DB -> MA.value(Math.pow(10, first / 20), second);
      };
    }
  }

  /** The fields may come in any order, and any may be missing. */
  static Options parse(Line line) {
    double hertz = DEFAULTS.hertz;
    Parameter parameter = DEFAULTS.parameter;
    Format format = DEFAULTS.format;
    double resistance = DEFAULTS.resistance;
    Set<String> seen = new HashSet<>();
    String fields = line.text().substring(1).replaceAll("\\br[\\s=]*+(?=[-+.\\d])", "r=");
    for (String word : StringUtils.split(fields)) {
      String field;
      if (UNITS.containsKey(word)) {
        field = "frequency unit";
        hertz = UNITS.get(word);
      } else if (word.matches("[syz]")) {
        field = "parameter";
        parameter = Parameter.valueOf(word.toUpperCase(Locale.ROOT));
      } else if (word.matches("ri|ma|db")) {
        field = "format";
        format = Format.valueOf(word.toUpperCase(Locale.ROOT));
      } else if (word.startsWith("r=")) {
        field = "reference impedance";
        resistance = line.impedanceIn(word.substring(2).replaceFirst("ohms?$", ""));
      } else if (word.matches("ohms?")) {
        continue;
      } else {
        throw line.error(
            Line.quote(word)
                + " has no meaning in a one-port option line; expected a line like"
                + " '# GHz S RI R 50', with Hz, kHz, MHz or GHz; S, Y or Z; and RI, MA or DB");
      }
      if (!seen.add(field)) {
        throw line.error("the option line gives the " + field + " twice");
      }
    }
    return new Options(hertz, parameter, format, resistance);
  }
}
