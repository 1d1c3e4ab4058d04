package org.temhorn.formats.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.temhorn.formats.BadInputException;

/** Reads a number with a decimal point or a decimal comma, and with or without grouped digits. */
final class Numerals {
  /** What a number looks like, before its separators are told apart. */
  static final String SHAPE =
      "[+-]?(?:\\d|[.,](?=\\d))(?:[\\d,]|\\.(?!\\.)|['’ ](?=\\d{3}(?!\\d)))*+(?:[eE][+-]?\\d{1,3}(?!\\d))?";

  private static final int LONGEST = 60;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
  private static final Pattern FRACTION_SIGN =
      Pattern.compile("(\\d*+)(?:(?<=\\d)[ -])?([¼-¾⅐-⅞])");
  private static final Pattern MIXED =
      Pattern.compile(
          "(?<![\\d/]|\\d[.,])(\\d{1,4})( ++|-)(\\d{1,3})/([1-9]\\d{0,2})(?![\\d/]|[.,]\\d)");
  private static final Pattern COMMA_IN_DOUBT = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Numerals() {}

  /** Refuses {@code 1,600}, which is 1.6 to some and 1600 to others. */
  static BigDecimal read(String text) {
    if (COMMA_IN_DOUBT.matcher(text).matches()) {
      throw new BadInputException(
          "%s could be %s or %s; write the one you mean"
              .formatted(
                  text,
                  readWithDecimalComma(text).stripTrailingZeros().toPlainString(),
                  text.replace(",", "")));
    }
    return readWithDecimalComma(text);
  }

  /** For places where a lone comma is known to be a decimal one. */
  static BigDecimal readWithDecimalComma(String text) {
    if (text.length() <= LONGEST) {
      String pointed = text.replace(',', '.');
      if (PLAIN.matcher(pointed).matches()) {
        return new BigDecimal(pointed);
      }
      Matcher grouped = GROUPED.matcher(text);
      if (grouped.matches()) {
        String whole = grouped.group(1).replace(grouped.group(2), "");
        return new BigDecimal(grouped.group(3) == null ? whole : whole + "." + grouped.group(3));
      }
    }
    throw new BadInputException("expected a number, found " + Words.quoted(text));
  }

  /** The text with a decimal for each mixed number or fraction sign: 3 1/2, 3-1/2 in, 3½, ¾. */
  static String withoutMixedFractions(String text) {
    if (text.chars().allMatch(c -> c < 128 && c != '/')) {
      return text;
    }
    String spelt =
        FRACTION_SIGN
            .matcher(text)
            .replaceAll(
                sign ->
                    (sign.group(1).isEmpty() ? "0" : sign.group(1))
                        + " "
                        + Normalizer.normalize(sign.group(2), Normalizer.Form.NFKC))
            .replace('\u2044', '/');
    return MIXED
        .matcher(spelt)
        .replaceAll(
            mixed -> {
              BigDecimal part = fraction(new BigDecimal(mixed.group(3)), mixed.group(4));
              // 0-1/2 in is a range, and 3-1/2 in cannot be one.
              boolean isRange = mixed.group(2).equals("-") && Integer.parseInt(mixed.group(1)) == 0;
              return isRange || part.compareTo(BigDecimal.ONE) >= 0
                  ? mixed.group()
                  : part.add(new BigDecimal(mixed.group(1))).toPlainString() + "e0";
            });
  }

  /** Inches come as fractions, such as 1/16. */
  static BigDecimal fraction(BigDecimal numerator, String denominator) {
    return numerator.divide(new BigDecimal(denominator), MathContext.DECIMAL128);
  }
}
