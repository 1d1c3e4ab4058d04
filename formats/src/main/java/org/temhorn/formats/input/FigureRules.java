package org.temhorn.formats.input;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.Typography;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;

/** What makes sense for each figure: its unit, its sign, and the side on which it is limited. */
final class FigureRules {
  static final List<String> KEYS = Arrays.stream(Figure.values()).map(Figure::key).toList();

  private static final double WIDEST_LEVEL = 200;
  private static final QuantityReader PERCENTAGE = new QuantityReader(QuantityKind.PERCENT, 0, 1);

  private FigureRules() {}

  static Figure named(String text) {
    return Words.choose(text, List.of(Figure.values()), Figure::key);
  }

  static QuantityReader quantity(Figure figure) {
    return switch (figure.unit()) {
      case DECIBEL -> new QuantityReader(QuantityKind.LEVEL, -WIDEST_LEVEL, WIDEST_LEVEL);
      case DECIBEL_ISOTROPIC -> new QuantityReader(QuantityKind.GAIN, -WIDEST_LEVEL, WIDEST_LEVEL);
      case RATIO ->
          figure == Figure.FIDELITY
              ? new QuantityReader(QuantityKind.NUMBER, 0, 1)
              : new QuantityReader(QuantityKind.NUMBER, 1, 1000);
      case DEGREE -> new QuantityReader(QuantityKind.ANGLE, 0, Math.toRadians(360));
      case NANOSECOND -> new QuantityReader(QuantityKind.TIME, 0, 1e-5);
      case MILLIMETRE -> QuantityReader.LENGTH;
      case PERCENT -> PERCENTAGE;
      case VOLT_PER_METRE -> QuantityReader.FIELD;
    };
  }

  /** Reads a limit's value, and explains a wrong sign. */
  static double value(Figure figure, String text) {
    double value = number(figure, text);
    String rule =
        switch (figure) {
          case RETURN_LOSS -> value < 0 ? "return loss is positive, unlike S11 in dB" : "";
          case FRONT_TO_BACK -> value < 0 ? "it is positive: boresight over the back" : "";
          case BORESIGHT_DIP -> value < 0 ? "it is positive: the peak over boresight" : "";
          case GAIN_FLATNESS -> value < 0 ? "it is positive: the highest gain less the lowest" : "";
          case OFF_AXIS_LEVEL -> value > 0 ? "it is negative: a level relative to boresight" : "";
          case BACK_LOBE, SIDE_LOBE ->
              value > 0 ? "a lobe is negative: its level relative to boresight" : "";
          case RINGING -> value > 0 ? "ringing is negative: its level relative to the peak" : "";
          default -> "";
        };
    if (!rule.isEmpty()) {
      throw new BadInputException(
          "%s has the wrong sign, as %s; expected {%s: %s}"
              .formatted(
                  Words.quoted(text), rule, usualSide(figure), quantity(figure).show(-value)));
    }
    return value;
  }

  /** A share without its sign is in per cent, unless it could as well be a fraction. */
  private static double number(Figure figure, String text) {
    String plain = Typography.plain(text);
    if (figure == Figure.FIDELITY && plain.endsWith("%")) {
      return PERCENTAGE.one(plain);
    }
    if (figure.unit() != Unit.PERCENT || !plain.matches(Numerals.SHAPE)) {
      return quantity(figure).one(text);
    }
    double share = PERCENTAGE.one(plain + " %");
    if (share > 0 && share <= 0.01) {
      throw new BadInputException(
          "%s could be a fraction or per cent; expected its sign, as in %s"
              .formatted(Words.quoted(text), PERCENTAGE.show(100 * share)));
    }
    return share;
  }

  /** Whether nobody wants more of a bad thing, or less of a good one, so that asking is a slip. */
  static boolean isOneSided(Figure figure) {
    return switch (figure.unit()) {
      case DECIBEL, RATIO, NANOSECOND, PERCENT, VOLT_PER_METRE -> true;
      case DEGREE -> figure == Figure.SQUINT;
      case DECIBEL_ISOTROPIC, MILLIMETRE -> false;
    };
  }

  static String usualSide(Figure figure) {
    return figure.higherIsBetter() ? "min" : "max";
  }

  static String whichIsBetter(Figure figure) {
    return (figure.higherIsBetter() ? "a higher " : "a lower ") + figure.key() + " is better";
  }

  /** The frequencies that a requirement or an objective holds at; empty after a mistake. */
  static Optional<Band> band(
      Figure figure, YamlEntry place, Optional<YamlEntry> at, Optional<Band> whole) {
    Optional<Band> band = whole;
    if (at.isPresent()) {
      if (figure.source() == Figure.Source.GEOMETRY || figure.source() == Figure.Source.BUILD) {
        at.get().complain("expected no frequency, as " + figure.key() + " does not depend on it");
        return Optional.empty();
      }
      band =
          at.get()
              .range(QuantityReader.FREQUENCY)
              .map(range -> new Band(range.low(), range.high()));
      if (band.isPresent()
          && whole.isPresent()
          && !whole.get().spanning(band.get()).equals(whole.get())) {
        at.get()
            .complain(
                "%s is outside the band; expected frequencies within %s"
                    .formatted(Frequencies.show(band.get()), Frequencies.show(whole.get())));
        return Optional.empty();
      }
    }
    if (figure == Figure.FIDELITY || figure == Figure.RINGING) {
      Optional<String> narrow = band.flatMap(Frequencies::tooNarrowForPulse);
      narrow.ifPresent(at.orElse(place)::complain);
      return narrow.isPresent() ? Optional.empty() : band;
    }
    if (figure.source() == Figure.Source.PHASE && band.isPresent() && band.get().isSingle()) {
      at.orElse(place)
          .complain(
              "expected a range of frequencies, as " + figure.key() + " is a change across a band");
      return Optional.empty();
    }
    return band;
  }

  /** A tolerance's size, without the ± that people put before it. */
  static String unsigned(String text) {
    return Typography.plain(text).replaceFirst("^(±|\\+/?-) *", "");
  }
}
