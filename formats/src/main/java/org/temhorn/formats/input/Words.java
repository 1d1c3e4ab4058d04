package org.temhorn.formats.input;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.temhorn.formats.BadInputException;

/** Matches the names that people type against the names that we know. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  /** What engineers also call our keys, where the spelling gives no clue. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "s11",
          "return_loss",
          "hpbw",
          "beamwidth_h",
          "z0",
          "impedance",
          "frequency",
          "band",
          "freq",
          "band",
          "constraints",
          "require",
          "goals",
          "objectives");

  private Words() {}

  /**
   * The choice with this name, in any letter case and with any spaces, hyphens and underscores.
   *
   * @throws BadInputException naming the nearest choice, if there is none
   */
  public static <T> T choose(String text, List<T> choices, Function<T, String> name) {
    for (T choice : choices) {
      if (same(text, name.apply(choice))) {
        return choice;
      }
    }
    List<String> names = choices.stream().map(name).toList();
    throw new BadInputException(
        "expected " + either(names) + ", found " + quoted(text) + suggestion(text, names));
  }

  static boolean same(String one, String other) {
    return skeleton(one).equals(skeleton(other));
  }

  /** Lower case, without separators, in American spelling. */
  static String skeleton(String text) {
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (" ._-\t\n“”‘’".indexOf(c) < 0) {
        letters.append(Character.toLowerCase(c));
      }
    }
    return letters.toString().replace("imise", "imize").replace("alised", "alized");
  }

  /**
   * The name that is within a few slips of the text, or that one of the two begins or ends with.
   */
  static Optional<String> nearest(String text, Collection<String> names) {
    String typed = skeleton(text);
    Optional<String> nearest = Optional.ofNullable(SYNONYMS.get(typed)).filter(names::contains);
    if (nearest.isPresent()) {
      return nearest;
    }
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      String known = skeleton(name);
      int allowed = Math.max(2, known.length() / 3);
      int distance = new LevenshteinDistance(allowed).apply(typed, known);
      if (distance < 0 || distance >= Math.min(typed.length(), known.length())) {
        boolean overlaps =
            Math.min(typed.length(), known.length()) > 2
                && (typed.contains(known) || known.contains(typed));
        distance = overlaps ? LONGEST_QUOTE : Integer.MAX_VALUE;
      }
      if (distance < least) {
        least = distance;
        nearest = Optional.of(name);
      }
    }
    return nearest;
  }

  static String suggestion(String text, Collection<String> names) {
    return nearest(text, names).map(name -> "; did you mean '" + name + "'?").orElse("");
  }

  /** As in "a, b or c". */
  static String either(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
  }

  /** Users' text for a message: short, and on one line. */
  static String quoted(String text) {
    return text.isBlank() ? "nothing" : "'" + shortened(text) + "'";
  }

  static String shortened(String text) {
    String line = text.strip().replace('\n', ' ');
    return line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
  }
}
