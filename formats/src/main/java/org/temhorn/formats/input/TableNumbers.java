package org.temhorn.formats.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.BadInputException;

/** Reads a table's numbers, telling from the whole table what 1,600 and 1.600 mean in it. */
public final class TableNumbers {
  private static final Pattern CELL = Pattern.compile("'?(" + Numerals.SHAPE + ") *+(\\D*+)");
  private static final Pattern IN_DOUBT = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

  private static final Pattern ACCOUNTANTS_MINUS =
      Pattern.compile("^(?:\\((\\d[^()]*)\\)|(\\d[^-]*)-)$");

  private static final Pattern TOLERANCE = Pattern.compile("(?<=\\d) ?(?:±|\\+/-) ?[\\d.,]++");

  private final boolean hasSemicolons;
  private boolean hasDecimalPoints;
  private boolean hasDecimalCommas;

  public TableNumbers(char separator, List<String> cells) {
    hasSemicolons = separator == ';';
    for (String cell : cells) {
      Matcher parts = parts(cell);
      if (parts.matches()) {
        String number = parts.group(1);
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        boolean isLone = last >= 0 && number.indexOf(number.charAt(last)) == last;
        boolean isComma = isLone && number.charAt(last) == ',';
        if (isLone && ((isComma && hasSemicolons) || !IN_DOUBT.matcher(number).matches())) {
          hasDecimalCommas |= isComma;
          hasDecimalPoints |= !isComma;
        }
      }
    }
  }

  public static boolean isNumber(String cell) {
    return parts(cell).matches();
  }

  /** In hertz. */
  public double frequency(String cell, String columnUnit) {
    return value(cell, columnUnit, QuantityKind.FREQUENCY);
  }

  /** The number alone, whatever known unit follows it. */
  public double bare(String cell) {
    Matcher parts = parts(cell);
    if (!parts.matches()
        || !(parts.group(2).isEmpty() || QuantityKind.ofUnit(parts.group(2)).isPresent())) {
      throw new BadInputException("expected a number, found " + Words.quoted(cell));
    }
    return number(parts.group(1)).doubleValue();
  }

  /** In SI units. A cell's own unit comes before its column's, which may be empty. */
  double value(String cell, String columnUnit, QuantityKind dimension) {
    Matcher parts = parts(cell);
    if (!parts.matches() || !(parts.group(2).isEmpty() || dimension.has(parts.group(2)))) {
      throw new BadInputException("expected a number, found " + Words.quoted(cell));
    }
    String unit = parts.group(2).isEmpty() ? columnUnit : parts.group(2);
    BigDecimal number = number(parts.group(1));
    if (unit.isEmpty() && dimension.needsUnit() && number.signum() != 0) {
      throw new BadInputException(
          Words.quoted(cell) + " lacks a unit; expected " + dimension.description());
    }
    return dimension.toSi(number, unit);
  }

  /** Number formats also write -10 as (10) and as 10-, and papers add tolerances and stars. */
  private static Matcher parts(String cell) {
    String nominal = TOLERANCE.matcher(StringUtils.strip(cell, "*†‡$`")).replaceFirst("");
    nominal = Numerals.withoutMixedFractions(nominal);
    return CELL.matcher(ACCOUNTANTS_MINUS.matcher(nominal).replaceFirst("-$1$2"));
  }

  private BigDecimal number(String text) {
    Matcher doubt = IN_DOUBT.matcher(text);
    if (!doubt.matches()) {
      return Numerals.read(text);
    }
    if (doubt.group(1).equals(".")) {
      if (hasDecimalCommas) {
        throw new BadInputException(
            "%s could be a decimal or %s, as other cells have decimal commas; write them all one way"
                .formatted(text, text.replace(".", "")));
      }
      return Numerals.read(text);
    }
    if (hasDecimalPoints && !hasDecimalCommas) {
      return new BigDecimal(text.replace(",", ""));
    }
    return hasDecimalCommas && !hasDecimalPoints
        ? Numerals.readWithDecimalComma(text)
        : Numerals.read(text);
  }
}
