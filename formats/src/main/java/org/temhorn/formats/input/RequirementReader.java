package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;

/** Reads a spec's {@code require} section, and finds the limits that no horn could keep. */
final class RequirementReader {
  static final List<String> KEYS =
      List.of("min", "max", "target", "tolerance", "at", "distance", "beyond");
  private static final int MOST_LIMITS = 200;
  private static final double ROUNDING = 1e-12;

  private record StatedLimit(Condition condition, YamlEntry entry) {
    Requirement requirement() {
      return condition.requirement();
    }
  }

  private final Optional<Band> band;
  private final List<StatedLimit> stated = new ArrayList<>();

  /** Without a band, which was then a mistake, the section is still read for its own mistakes. */
  RequirementReader(Optional<Band> band) {
    this.band = band;
  }

  void read(YamlEntry require) {
    for (YamlEntry part : require.items()) {
      part.section(FigureRules.KEYS)
          .entries()
          .forEach((key, entry) -> readFigure(FigureRules.named(key), entry));
    }
  }

  List<Condition> conditions() {
    return stated.stream().map(StatedLimit::condition).toList();
  }

  /** The line of the first limit on a figure. */
  Optional<Integer> lineOf(Figure figure) {
    return stated.stream()
        .filter(one -> one.requirement().figure() == figure)
        .findFirst()
        .map(one -> one.entry().line());
  }

  /** Notes each limit on a figure that leaves out all of the values from low to high. */
  void checkReach(Figure figure, double low, double high, String reason) {
    for (StatedLimit one : stated) {
      Limit limit = one.requirement().limit();
      if (one.requirement().figure() == figure && excludes(limit.low(), limit.high(), low, high)) {
        one.entry().complain("contradicts " + reason + "; expected limits that one horn can keep");
      }
    }
  }

  private void readFigure(Figure figure, YamlEntry entry) {
    if (entry.items().isEmpty()) {
      entry.reject("a limit");
    }
    List<YamlSection> limits = new ArrayList<>();
    int before = stated.size();
    for (YamlEntry item : entry.items()) {
      Optional<YamlSection> limit =
          item.isSection() ? Optional.of(item.section(KEYS)) : Optional.empty();
      if (limit.isPresent() && Stream.of("min", "max", "target").anyMatch(limit.get()::mentions)) {
        limits.add(limit.get());
        readLimit(figure, item, limit.get());
      } else if (item.isNone() && GuardReader.KEYS.contains(figure.key())) {
        item.complain("expected a limit; 'guards: {" + figure.key() + ": none}' lifts the guard");
      } else {
        item.reject("min, max or target, as in {" + FigureRules.usualSide(figure) + ": ...}");
      }
    }
    String side = FigureRules.usualSide(figure);
    if (FigureRules.isOneSided(figure)
        && stated.size() > before
        && limits.stream().noneMatch(limit -> limit.mentions(side) || limit.mentions("target"))) {
      entry.complain(
          "this limit asks for a worse horn, as "
              + FigureRules.whichIsBetter(figure)
              + "; expected "
              + side);
    }
  }

  private void readLimit(Figure figure, YamlEntry item, YamlSection limit) {
    Function<YamlEntry, Optional<Double>> value =
        entry -> entry.read(text -> FigureRules.value(figure, text));
    List<Limit> limits = new ArrayList<>();
    limit.get("min").flatMap(value).ifPresent(low -> limits.add(new Limit.AtLeast(low)));
    limit.get("max").flatMap(value).ifPresent(high -> limits.add(new Limit.AtMost(high)));
    Optional<Double> target = limit.get("target").flatMap(value);
    Optional<YamlEntry> tolerance = limit.get("tolerance");
    if (tolerance.isPresent()) {
      limit.require("target", "a target to go with the tolerance");
    }
    Optional<Double> allowed =
        tolerance.isPresent()
            ? tolerance.get().read(text -> tolerance(figure, text, target.orElse(1.0)))
            : target.map(aim -> figure.unit().symbol().startsWith("dB") ? 1 : aim / 10);
    if (target.isPresent() && allowed.isPresent()) {
      limits.add(new Limit.Near(target.get(), allowed.get()));
    }
    Optional<Band> where = FigureRules.band(figure, item, limit.get("at"), band);
    Optional<FigurePlace> place = FigurePlace.read(figure, limit);
    FigurePlace.refuseUnused(List.of(figure), limit);
    if (place.isPresent() && (where.isPresent() || (band.isEmpty() && limit.get("at").isEmpty()))) {
      for (Limit one : limits) {
        Requirement requirement = new Requirement(figure, one, where.orElse(Band.at(1)));
        add(new Condition(requirement, place.get().distance(), false, place.get().beyond()), item);
      }
    }
  }

  private static double tolerance(Figure figure, String text, double target) {
    String size = FigureRules.unsigned(text);
    QuantityReader number = new QuantityReader(QuantityKind.NUMBER, 0, 100);
    double tolerance;
    if (figure.unit() == Unit.PERCENT) {
      tolerance = FigureRules.value(figure, size);
    } else if (size.endsWith("%")) {
      tolerance = Math.abs(target) * number.one(size.substring(0, size.length() - 1)) / 100;
    } else {
      tolerance = (figure == Figure.VSWR ? number : FigureRules.quantity(figure)).one(size);
    }
    if (tolerance <= 0) {
      throw new BadInputException("expected a tolerance above zero, found " + Words.quoted(text));
    }
    return tolerance;
  }

  private void add(Condition condition, YamlEntry entry) {
    Requirement next = condition.requirement();
    if (stated.size() == MOST_LIMITS) {
      throw entry
          .file()
          .mistakes()
          .fatal(entry.line(), "require: expected at most " + MOST_LIMITS + " limits");
    }
    for (StatedLimit earlier : stated) {
      Requirement other = earlier.requirement();
      if (other.figure() == next.figure()
          && earlier.condition().distance().equals(condition.distance())
          && earlier.condition().beyond().equals(condition.beyond())
          && !excludes(
              other.band().low(), other.band().high(), next.band().low(), next.band().high())
          && excludes(
              other.limit().low(), other.limit().high(), next.limit().low(), next.limit().high())) {
        entry.complain(
            "%s contradicts %s on line %d; expected limits that one horn can keep"
                .formatted(show(next), show(other), earlier.entry().line()));
        break;
      }
    }
    for (StatedLimit earlier : stated) {
      Requirement other = earlier.requirement();
      Optional<String> reason = conflict(other, next).or(() -> conflict(next, other));
      if (reason.isPresent()) {
        entry.complain(
            "%s contradicts %s %s on line %d, as %s; expected limits that one horn can keep"
                .formatted(
                    show(next),
                    other.figure().key(),
                    show(other),
                    earlier.entry().line(),
                    reason.get()));
        break;
      }
    }
    stated.add(new StatedLimit(condition, entry));
  }

  /** Why the first limit leaves no value for the second, which is on another figure. */
  private static Optional<String> conflict(Requirement first, Requirement second) {
    if (excludes(
        first.band().low(), first.band().high(), second.band().low(), second.band().high())) {
      return Optional.empty();
    }
    return FigureRelations.implied(first, second.figure())
        .filter(
            left -> excludes(left.low(), left.high(), second.limit().low(), second.limit().high()))
        .map(FigureRelations.Implied::reason);
  }

  private static boolean excludes(double low, double high, double otherLow, double otherHigh) {
    return low - otherHigh > ROUNDING * Math.abs(otherHigh)
        || otherLow - high > ROUNDING * Math.abs(high);
  }

  private static String show(Requirement requirement) {
    QuantityReader quantity = FigureRules.quantity(requirement.figure());
    Limit limit = requirement.limit();
    if (limit instanceof Limit.Near near) {
      return "target " + quantity.show(near.target());
    }
    return limit instanceof Limit.AtLeast
        ? "min " + quantity.show(limit.low())
        : "max " + quantity.show(limit.high());
  }
}
