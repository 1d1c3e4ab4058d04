package org.temhorn.formats.input;

import java.util.List;
import java.util.regex.Pattern;
import org.temhorn.formats.BadInputException;

/** Splits a list of quantities, in which a comma may also be a decimal one. */
final class Lists {
  private static final int LONGEST_TEXT = 100_000;
  private static final Pattern PLAIN_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");

  private Lists() {}

  /**
   * A comma between two digits is a decimal one when the list is split by something else: by
   * semicolons, or by commas that follow a unit or precede a space. Gives one item at least.
   */
  static List<String> split(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new BadInputException("expected a list of at most " + LONGEST_TEXT + " characters");
    }
    String list = text.strip().replaceFirst("^(\\[.*\\d)] *+([^\\d\\s,;\\]]++)$", "$1 $2]");
    if (list.startsWith("[") && list.endsWith("]")) {
      list = list.substring(1, list.length() - 1);
    }
    if (list.contains(";")) {
      return List.of(list.split(";", -1));
    }
    if (list.contains(".")) {
      return List.of(list.split(",", -1));
    }
    String[] items = PLAIN_COMMA.split(list, -1);
    if (items.length > 1) {
      return List.of(items);
    }
    String[] tight = list.split(",", -1);
    if (tight.length == 2) {
      throw new BadInputException(
          "%s could be one value or two; write %s for one, or '%s' for two"
              .formatted(Words.quoted(list), list.replace(',', '.'), list.replace(",", ", ")));
    }
    return List.of(tight);
  }
}
