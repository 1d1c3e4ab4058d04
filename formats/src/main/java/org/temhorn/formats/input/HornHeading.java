package org.temhorn.formats.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a heading of a horn's table means, such as z_mm, Half gap (in), d(z) [mm] or $w_i$/mm.
 *
 * @param unit empty if the heading has none
 * @param isHalf whether the column holds half of a gap or of a width
 */
record HornHeading(TableColumn name, Certainty certainty, String unit, boolean isHalf) {
  /** Where several columns could hold the same thing, the most certain one does. */
  enum Certainty {
    GUESS,
    SYMBOL,
    WORD
  }

  private static final int LONGEST = 80;
  private static final Pattern ARGUMENT = Pattern.compile("(?<=\\w)\\([zxy]_?[inkj]?\\)");
  private static final Pattern HALF = Pattern.compile("/ ?2(?!\\d)|1⁄2|^0[.,]5 ?×?|half|semi");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]++|[\"″”]");
  private static final Pattern JOINED_UNIT = Pattern.compile("(z|y|gap|width|d|w)(mm|cm|m|in)");
  private static final Pattern RESISTANCE =
      Pattern.compile(
          "(sheet|surface)?(resistance|r|rs|loading)?\\W*+(ohms?|ω)?(per|/)?(square|sq|□)?\\W*+");

  private static final Map<TableColumn, Set<String>> WORDS =
      Map.of(
          TableColumn.Z, Set.of("position", "pos", "axial"),
          TableColumn.GAP, Set.of("gap", "separation", "sep", "spacing", "between"),
          TableColumn.WIDTH, Set.of("width", "breadth"));
  private static final Map<String, TableColumn> SYMBOLS =
      Map.of(
          "z", TableColumn.Z,
          "y", TableColumn.Y,
          "d", TableColumn.GAP,
          "g", TableColumn.GAP,
          "w", TableColumn.WIDTH);
  private static final Map<String, TableColumn> GUESSES =
      Map.of(
          "x", TableColumn.Z,
          "l", TableColumn.Z,
          "length", TableColumn.Z,
          "distance", TableColumn.Z,
          "h", TableColumn.GAP,
          "s", TableColumn.GAP,
          "height", TableColumn.GAP,
          "2h", TableColumn.GAP,
          "2y", TableColumn.GAP,
          "2x", TableColumn.WIDTH);
  private static final Set<String> FILLERS =
      Set.of(
          ("plate plates conductor conductors strip horn the of in from along axis feed throat port"
                  + " station coordinate coord point edge full total i n k j a b")
              .split(" ", -1));

  static Optional<HornHeading> of(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("</?sub>", "_")
            .replaceAll("[${}*`]", "")
            .replaceAll("plate[ _]distance", "gap");
    String skeleton = Words.skeleton(text);
    if (skeleton.matches("plate|platename|side|conductor")) {
      return Optional.of(new HornHeading(TableColumn.PLATE, Certainty.WORD, "", false));
    }
    if (skeleton.matches("(?s).*(sq|□|sheet|surface|loading).*|ohms")
        && RESISTANCE.matcher(skeleton).matches()) {
      return Optional.of(new HornHeading(TableColumn.RESISTANCE, Certainty.WORD, "", false));
    }
    Matcher argument = ARGUMENT.matcher(text);
    boolean isFunction = argument.find();
    Matcher half = HALF.matcher(argument.replaceAll(" "));
    boolean isHalf = half.find();
    // Z(z) is the impedance, and half of a position means nothing.
    return ofLength(half.replaceAll(" "), isHalf)
        .filter(heading -> heading.name != TableColumn.Z || !isFunction || heading.hasUnit())
        .filter(heading -> !isHalf || heading.name.isExtent());
  }

  boolean hasUnit() {
    return !unit.isEmpty();
  }

  /** The same column, taken for something that its heading does not say. */
  HornHeading guessedAs(TableColumn other, boolean isHalfOfIt) {
    return new HornHeading(other, Certainty.GUESS, unit, isHalfOfIt);
  }

  /** For a message. */
  String describe() {
    return switch (name) {
      case Z -> "z, the place along the axis";
      case GAP -> (isHalf ? "half the" : "the whole") + " gap between the plates";
      default -> (isHalf ? "half the " : "the ") + name.key();
    };
  }

  HornHeading withUnit(String other) {
    return new HornHeading(name, certainty, other, isHalf);
  }

  private static Optional<HornHeading> ofLength(String text, boolean isHalf) {
    List<String> words = new ArrayList<>();
    for (String word : WORD.matcher(text).results().map(match -> match.group()).toList()) {
      Matcher joined = JOINED_UNIT.matcher(word);
      words.addAll(
          joined.matches()
              ? List.of(joined.group(1), joined.group(2))
              : List.of(word.replaceFirst("^([zydgwxlhs])[inkj]$|^plate(?=gap|width)", "$1")));
    }
    boolean hasUnit = words.size() > 1 && QuantityKind.LENGTH.has(words.get(words.size() - 1));
    String unit = hasUnit ? words.remove(words.size() - 1) : "";
    if (words.contains("from") || words.contains("along")) {
      words.replaceAll(word -> word.equals("distance") ? "position" : word);
    }
    words.removeAll(FILLERS);
    List<TableColumn> named = new ArrayList<>();
    List<TableColumn> symbols = new ArrayList<>();
    List<TableColumn> guesses = new ArrayList<>();
    for (String word : words) {
      Optional<TableColumn> name =
          WORDS.entrySet().stream()
              .filter(entry -> entry.getValue().contains(word))
              .map(Map.Entry::getKey)
              .findFirst();
      if (name.isPresent()) {
        named.add(name.get());
      } else if (SYMBOLS.containsKey(word)) {
        symbols.add(SYMBOLS.get(word));
      } else if (GUESSES.containsKey(word)) {
        guesses.add(GUESSES.get(word));
      } else {
        return Optional.empty();
      }
    }
    if (named.equals(List.of(TableColumn.Z)) && symbols.equals(List.of(TableColumn.Y))) {
      named.clear();
    }
    Certainty certainty =
        !named.isEmpty() ? Certainty.WORD : !symbols.isEmpty() ? Certainty.SYMBOL : Certainty.GUESS;
    List<TableColumn> names = !named.isEmpty() ? named : !symbols.isEmpty() ? symbols : guesses;
    if (names.stream().distinct().count() != 1) {
      return Optional.empty();
    }
    // No word is surer than z itself.
    boolean isZ = names.get(0) == TableColumn.Z && symbols.contains(TableColumn.Z);
    return Optional.of(
        new HornHeading(names.get(0), isZ ? Certainty.WORD : certainty, unit, isHalf));
  }
}
