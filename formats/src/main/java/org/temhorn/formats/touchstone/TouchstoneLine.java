package org.temhorn.formats.touchstone;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.formats.BadInputException;

/** One line of a Touchstone file, without its comment and in lower case. */
record TouchstoneLine(String file, int number, String text) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)(e[-+]?\\d{1,3})?");

  /** As C, Python, MATLAB and Microsoft's runtime print them. */
  private static final Pattern NOT_FINITE =
      Pattern.compile(
          "[-+]?(?:inf(?:inity)?|∞|nan(?:\\(\\w*+\\))?|1[.,]#[a-z]++\\d*+(?:e\\+0++)?)");

  private static final Pattern SPACES = Pattern.compile("[\\s;]+");
  private static final Pattern COMMAS = Pattern.compile("[\\s;,]+");
  private static final int LONGEST_QUOTE = 40;

  static TouchstoneLine of(String file, int number, String raw) {
    return new TouchstoneLine(
        file, number, StringUtils.substringBefore(raw, '!').strip().toLowerCase(Locale.ROOT));
  }

  /**
   * The numbers of a data row, finite or not. Commas separate them unless they can only be decimal
   * commas.
   */
  double[] numbers() {
    String[] spaced = SPACES.split(text);
    boolean decimalCommas =
        !text.contains(".")
            && spaced.length > 1
            && Arrays.stream(spaced).noneMatch(word -> word.endsWith(",") || word.equals(","));
    return Arrays.stream(decimalCommas ? spaced : COMMAS.split(text))
        .mapToDouble(word -> NOT_FINITE.matcher(word).matches() ? notFinite(word) : numberIn(word))
        .toArray();
  }

  private static double notFinite(String word) {
    return word.matches("-(?:inf.*|∞|1.#inf.*)") ? Double.NEGATIVE_INFINITY : Double.NaN;
  }

  double numberIn(String word) {
    double value =
        NUMBER.matcher(word).matches() ? Double.parseDouble(word.replace(',', '.')) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error("expected a number, but found " + quote(word));
    }
    return value;
  }

  double impedanceIn(String word) {
    double ohms = numberIn(word);
    if (ohms < 1e-3 || ohms > 1e6) {
      throw error("expected a reference impedance in ohms, such as 50, but found " + quote(word));
    }
    return ohms;
  }

  BadInputException error(String cause) {
    return new BadInputException(file + ":" + number + ": " + cause);
  }

  static String quote(String text) {
    return "'" + StringUtils.abbreviate(text, LONGEST_QUOTE).replaceAll("\\p{C}", "?") + "'";
  }
}
