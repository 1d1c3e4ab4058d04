package org.temhorn.formats.touchstone;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * What the option line says of the data rows.
 *
 * @param hertz in one unit of frequency
 * @param resistance the reference, in ohms
 * @param stated the fields that are not defaults
 */
record OptionLine(
    double hertz,
    NetworkParameter parameter,
    ComplexFormat format,
    double resistance,
    Set<OptionField> stated) {
  /** What the standard assumes wherever the option line is silent. */
  static final OptionLine DEFAULTS =
      new OptionLine(1e9, NetworkParameter.S, ComplexFormat.MA, 50, Set.of());

  private static final Map<String, Double> UNITS =
      Map.of("hz", 1.0, "khz", 1e3, "mhz", 1e6, "ghz", 1e9, "thz", 1e12);

  /** What the rows hold. */
  enum NetworkParameter {
    S,
    Y,
    Z
  }

  /** The parts of an option line. */
  enum OptionField {
    UNIT("frequency unit"),
    PARAMETER("parameter"),
    FORMAT("format"),
    REFERENCE("reference impedance");

    private final String description;

    OptionField(String description) {
      this.description = description;
    }
  }

  /** The fields may come in any order, and any may be missing. */
  static OptionLine parse(TouchstoneLine line) {
    double hertz = DEFAULTS.hertz;
    NetworkParameter parameter = DEFAULTS.parameter;
    ComplexFormat format = DEFAULTS.format;
    double resistance = DEFAULTS.resistance;
    Set<OptionField> stated = EnumSet.noneOf(OptionField.class);
    String fields =
        line.text()
            .substring(1)
            .replaceAll(";|,(?!\\d)|(?<!\\d),", " ")
            .replaceAll("\\br[\\s=]*+(?=[-+.\\d])", "r=");
    for (String word : StringUtils.split(fields)) {
      OptionField field;
      if (UNITS.containsKey(word)) {
        field = OptionField.UNIT;
        hertz = UNITS.get(word);
      } else if (word.matches("[syz]")) {
        field = OptionField.PARAMETER;
        parameter = NetworkParameter.valueOf(word.toUpperCase(Locale.ROOT));
      } else if (word.matches("ri|ma|db")) {
        field = OptionField.FORMAT;
        format = ComplexFormat.valueOf(word.toUpperCase(Locale.ROOT));
      } else if (word.startsWith("r=")) {
        field = OptionField.REFERENCE;
        resistance = line.impedanceIn(word.substring(2).replaceFirst("ohms?$", ""));
      } else if (word.matches("ohms?")
          || (stated.contains(OptionField.REFERENCE) && word.matches("\\d[\\d.e+]*+"))) {
        // Version 1.1 lists a reference for each port, and S11 is against the first.
        continue;
      } else {
        throw line.error(
            TouchstoneLine.quote(word)
                + " has no meaning in an option line; expected a line like '# GHz S RI R 50', with"
                + " Hz, kHz, MHz or GHz; S, Y or Z; and RI, MA or DB");
      }
      if (!stated.add(field)) {
        throw line.error("the option line gives the " + field.description + " twice");
      }
    }
    return new OptionLine(hertz, parameter, format, resistance, stated);
  }

  boolean readsAs(OptionLine other) {
    return equals(
        new OptionLine(other.hertz, other.parameter, other.format, other.resistance, stated));
  }

  /** With this format, unless it states its own. */
  OptionLine orFormat(ComplexFormat other) {
    Set<OptionField> more = EnumSet.of(OptionField.FORMAT);
    more.addAll(stated);
    return more.equals(stated) ? this : new OptionLine(hertz, parameter, other, resistance, more);
  }
}
