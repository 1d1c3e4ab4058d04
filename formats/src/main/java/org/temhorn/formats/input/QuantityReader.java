package org.temhorn.formats.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.Typography;
import org.temhorn.optimizer.spec.Range;

/**
 * The one reader of numbers with units, for files and the command line alike. Each instance is a
 * dimension with the values that it allows. Values come out in SI units, and a mistake is a {@link
 * BadInputException} that says what was expected.
 */
public final class QuantityReader {
  public static final QuantityReader FREQUENCY =
      new QuantityReader(QuantityKind.FREQUENCY, 1e6, 1e12);
  public static final QuantityReader IMPEDANCE =
      new QuantityReader(QuantityKind.IMPEDANCE, 1, 1000);
  public static final QuantityReader LENGTH = new QuantityReader(QuantityKind.LENGTH, 1e-6, 1000);
  public static final QuantityReader FIELD = new QuantityReader(QuantityKind.FIELD, 0, 1e6);
  static final QuantityReader LENGTH_OR_ZERO = new QuantityReader(QuantityKind.LENGTH, 0, 1000);
  static final QuantityReader SHEET_RESISTANCE = new QuantityReader(QuantityKind.IMPEDANCE, 0, 1e6);
  static final QuantityReader FLARE_ANGLE =
      new QuantityReader(QuantityKind.ANGLE, 0, Math.toRadians(170));

  private static final int LONGEST_TEXT = 200;
  private static final Pattern TERM =
      Pattern.compile("(" + Numerals.SHAPE + ")(?:/([1-9]\\d{0,3}))? *(: *1|[^\\d,;]*)");
  private static final Pattern RANGE_MARK =
      Pattern.compile("(?i)(?<![\\d.,]e)(?:--?(?!-)|\\.{2,3}|…|~|to)");

  private static final Pattern CENTRED =
      Pattern.compile(
          "(?i)([^±]+?) *(?:±|\\+/?-) *(.+)|cent(?:er|re)[ :=]*(.+?)[,;]? *span[ :=]*(.+)");

  private final QuantityKind dimension;
  private final double least;
  private final double most;

  /** A number and its unit, which may be empty. */
  private record NumberWithUnit(BigDecimal number, String unit) {}

  QuantityReader(QuantityKind dimension, double least, double most) {
    this.dimension = dimension;
    this.least = least;
    this.most = most;
  }

  /** One value, such as {@code 1,6 mm}. */
  public double one(String text) {
    String plain = plain(text);
    if (!TERM.matcher(plain).matches() && ends(plain).isPresent()) {
      throw new BadInputException("expected one value, found the range " + Words.quoted(text));
    }
    return values(List.of(plain), text).get(0);
  }

  /**
   * Two ends, joined by a dash or by "to" or given as a list; a centre ± a half width; or one
   * value, as both ends.
   */
  public Range range(String text) {
    String plain = plain(text);
    Matcher centred = CENTRED.matcher(plain);
    if (centred.matches()) {
      return centred.group(1) != null
          ? about(centred.group(1), centred.group(2), 1)
          : about(centred.group(3), centred.group(4), 0.5);
    }
    if (this == FREQUENCY) {
      SeveralBands.refuse(plain);
    }
    List<String> ends =
        TERM.matcher(plain).matches() && !plain.contains(", ")
            ? List.of(plain)
            : ends(plain).orElseGet(() -> Lists.split(plain));
    if (ends.size() > 2) {
      throw new BadInputException("expected one value or two ends, found " + Words.quoted(text));
    }
    List<Double> values = values(ends, text);
    double low = values.get(0);
    double high = values.get(values.size() - 1);
    if (low > high) {
      throw new BadInputException(
          "the range %s is reversed; expected the low end first".formatted(Words.quoted(text)));
    }
    return new Range(low, high);
  }

  /**
   * The range around a centre.
   *
   * @param width with a unit, or in per cent of the centre
   * @param share of the width, on each side
   */
  Range about(String centre, String width, double share) {
    QuantityReader any = new QuantityReader(dimension, 0, most);
    String size = plain(width);
    String whole = centre + ", " + width;
    boolean isRelative = size.endsWith("%") && dimension != QuantityKind.PERCENT;
    List<Double> stated =
        isRelative ? List.of(one(centre)) : any.values(List.of(centre, size), whole);
    BigDecimal middle = BigDecimal.valueOf(stated.get(0));
    BigDecimal half =
        BigDecimal.valueOf(share)
            .multiply(
                isRelative
                    ? middle.multiply(
                        BigDecimal.valueOf(
                            new QuantityReader(QuantityKind.PERCENT, 0, 2).one(size)))
                    : BigDecimal.valueOf(stated.get(1)));
    return new Range(
        withinLimits(middle.subtract(half).doubleValue(), whole),
        withinLimits(middle.add(half).doubleValue(), whole));
  }

  /** Whether the text is two ends joined by a dash or by "to". */
  public static boolean isRange(String text) {
    return ends(plain(text)).isPresent();
  }

  /** Values between commas or semicolons. A unit on the last alone serves them all. */
  public List<Double> list(String text) {
    return values(Lists.split(Typography.plain(text)), text);
  }

  /** A whole number within limits. */
  public static int count(String text, int least, int most) {
    String plain = plain(text);
    // To half the world 1.000 is a thousand.
    if (plain.matches(Numerals.SHAPE) && !plain.matches(".*\\.\\d{3}")) {
      double value = Numerals.read(plain).doubleValue();
      if (value == Math.rint(value) && value >= least && value <= most) {
        return (int) value;
      }
    }
    throw new BadInputException(
        "expected a whole number from " + least + " to " + most + ", found " + Words.quoted(text));
  }

  /** The unit that people read this quantity in; empty for a plain number. */
  public String symbol() {
    return dimension.symbol();
  }

  /** An SI value in the unit of {@link #symbol}. */
  public double inUsualUnit(double si) {
    return dimension.inUsualUnit(si);
  }

  /** An SI value for a message, with its unit. */
  public String show(double si) {
    return dimension.show(si);
  }

  private List<Double> values(List<String> items, String whole) {
    List<NumberWithUnit> terms = new ArrayList<>();
    for (String item : items) {
      terms.add(term(item, whole));
    }
    String shared = terms.get(terms.size() - 1).unit();
    boolean isShared =
        terms.stream()
            .allMatch(term -> term.unit().isEmpty() || term.unit().equalsIgnoreCase(shared));
    List<Double> values = new ArrayList<>();
    for (NumberWithUnit term : terms) {
      String unit = term.unit().isEmpty() && isShared ? shared : term.unit();
      if (unit.isEmpty() && dimension.needsUnit() && term.number().signum() != 0) {
        throw new BadInputException(
            Words.quoted(whole) + " lacks a unit; expected " + dimension.description());
      }
      values.add(withinLimits(dimension.toSi(term.number(), unit), whole));
    }
    if (this == FLARE_ANGLE && shared.isEmpty() && couldBeRadians(Collections.max(values))) {
      throw new BadInputException(
          Words.quoted(whole) + " could be degrees or radians; expected deg or rad after it");
    }
    return values;
  }

  private static boolean couldBeRadians(double readAsDegrees) {
    return readAsDegrees > 0 && Math.toDegrees(readAsDegrees) < Math.PI;
  }

  private NumberWithUnit term(String item, String whole) {
    Matcher parts = TERM.matcher(plain(item));
    if (!parts.matches()) {
      throw unexpected(whole, "");
    }
    String unit = parts.group(3).strip();
    if (!unit.isEmpty() && !dimension.has(unit)) {
      throw unexpected(
          whole, QuantityKind.ofUnit(unit).map(other -> ", which is " + kindOf(other)).orElse(""));
    }
    BigDecimal number = Numerals.read(parts.group(1));
    return new NumberWithUnit(
        parts.group(2) == null ? number : Numerals.fraction(number, parts.group(2)), unit);
  }

  private static String kindOf(QuantityKind dimension) {
    return dimension.description().replaceFirst(" in .*", "");
  }

  double withinLimits(double value, String whole) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "expected %s from %s to %s, found %s"
              .formatted(kindOf(dimension), show(least), show(most), Words.quoted(whole)));
    }
    return value;
  }

  private BadInputException unexpected(String text, String remark) {
    return new BadInputException(
        "expected " + dimension.description() + ", found " + Words.quoted(text) + remark);
  }

  private static Optional<List<String>> ends(String text) {
    String range =
        text.replaceFirst("(?i)^from ", "")
            .replaceFirst("(?i)^start[ :=]*(.+?)[,;]? *stop[ :=]*", "$1 to ");
    Matcher mark = RANGE_MARK.matcher(range);
    while (mark.find()) {
      String low = range.substring(0, mark.start()).strip();
      String high = range.substring(mark.end()).strip();
      if (TERM.matcher(low).matches() && TERM.matcher(high).matches()) {
        return Optional.of(List.of(low, high));
      }
    }
    return Optional.empty();
  }

  private static String plain(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new BadInputException("expected a short value, found " + Words.quoted(text));
    }
    String plain = Numerals.withoutMixedFractions(Typography.plain(text));
    return plain.startsWith("- ") ? "-" + plain.substring(2).strip() : plain;
  }
}
