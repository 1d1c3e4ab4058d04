package org.temhorn.optimizer.internal.score;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.temhorn.optimizer.result.SpecEdit;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/**
 * What a spec needs to be rid of one fault of the beam.
 *
 * @param limit a ceiling to require
 * @param others changes outside {@code require}
 */
record Remedy(Optional<Condition> limit, List<SpecEdit> others) {
  /** For a fault that the spec forbids already, or asks for. */
  static final Remedy NONE = new Remedy(Optional.empty(), List.of());

  /** A limit around one frequency reaches this share of it to either side. */
  private static final double NEARBY = 0.07;

  /** The feed that gives a balun room, in the band's longest wavelengths. */
  private static final double BALUN = 0.4;

  /** A feed is worth lengthening only by this factor or more. */
  private static final double WORTHWHILE = 1.15;

  /** A box must leave the flare at least as much as the feed. */
  private static final double FEED_SHARE = 0.5;

  /** Holds a figure at this value or below over the whole band, against a fault at a frequency. */
  static Remedy ceiling(AssemblySpec spec, Figure figure, double most, double frequency) {
    for (Condition condition : spec.conditions()) {
      Requirement old = condition.requirement();
      if (old.figure() == figure && old.band().contains(frequency)) {
        if (old.limit().high() <= most) {
          return NONE;
        }
        // The reader refuses a requirement beside a guard that the file sets on the same figure.
        if (condition.isGuard()) {
          return NONE.and(new SpecEdit("guards", figure.key(), Wording.value(figure, most), true));
        }
      }
    }
    return of(spec, Condition.of(new Requirement(figure, new Limit.AtMost(most), spec.band())));
  }

  static Remedy offAxis(AssemblySpec spec, double level, double beyond, Band band) {
    Requirement requirement = new Requirement(Figure.OFF_AXIS_LEVEL, new Limit.AtMost(level), band);
    return of(
        spec, new Condition(requirement, OptionalDouble.empty(), false, OptionalDouble.of(beyond)));
  }

  /** None if the ceiling contradicts the spec. */
  static Remedy of(AssemblySpec spec, Condition ceiling) {
    return SpecAdvice.fits(spec, ceiling) ? new Remedy(Optional.of(ceiling), List.of()) : NONE;
  }

  /** A little more than from one frequency to another, in round numbers and within the spec. */
  static Band around(AssemblySpec spec, double from, double to) {
    return new Band(
        Math.max(spec.span().low(), round((1 - NEARBY) * from, RoundingMode.FLOOR)),
        Math.min(spec.span().high(), round((1 + NEARBY) * to, RoundingMode.CEILING)));
  }

  /**
   * With the freedom that lowers side lobes, where the spec lacks it: rolled edges, and a feed long
   * enough for a balun. A limit alone seldom does it.
   */
  Remedy withRoomForLowLobes(AssemblySpec spec) {
    Remedy wider = this;
    if (!spec.plates().edges().contains(Edge.ROLLED)) {
      wider = wider.and(new SpecEdit("search", "edges", "[plain, rolled]", true));
    }
    double feed = BALUN * FreeSpace.wavelength(spec.band().low());
    for (Condition box : SpecAdvice.stated(spec, Figure.OVERALL_LENGTH)) {
      feed = Math.min(feed, FEED_SHARE * box.requirement().limit().high());
    }
    if (spec.launch().isPresent() && feed > WORTHWHILE * spec.launch().get().longestFeed()) {
      String length = Wording.stated(Unit.MILLIMETRE, round(feed, RoundingMode.HALF_UP));
      wider = wider.and(new SpecEdit("feed", "length", length, true));
    }
    return wider;
  }

  Remedy and(SpecEdit edit) {
    return new Remedy(limit, Stream.concat(others.stream(), Stream.of(edit)).toList());
  }

  private static double round(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).round(new MathContext(2, mode)).doubleValue();
  }
}
