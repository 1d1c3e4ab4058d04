package org.temhorn.optimizer.internal.score;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;

/** Quantities as the notes and warnings write them, the same in every locale. */
public final class Wording {
  private Wording() {}

  /** A figure's value to three significant digits, with its unit. */
  public static String value(Figure figure, double value) {
    return value(figure.unit(), value, 3);
  }

  /** The same for a difference between two values, which for gains is in plain decibels. */
  public static String difference(Figure figure, double value) {
    return value(figure.unit() == Unit.DECIBEL_ISOTROPIC ? Unit.DECIBEL : figure.unit(), value, 3);
  }

  /** Something that the user stated, in full. */
  public static String stated(Unit unit, double value) {
    return value(unit, value, 6);
  }

  public static String band(Band band) {
    return band(band, 4);
  }

  static String band(Band band, int digits) {
    boolean giga = band.high() >= 1e9;
    double scale = giga ? 1e9 : 1e6;
    return (band.isSingle() ? "" : digits(band.low() / scale, digits) + "-")
        + digits(band.high() / scale, digits)
        + (giga ? " GHz" : " MHz");
  }

  /** As in "beamwidth_h 40 deg +/- 4 deg at 7 GHz". The spec's whole band goes without saying. */
  public static String requirement(Requirement requirement, Band whole) {
    return requirement.figure().key()
        + " "
        + limit(requirement.figure(), requirement.limit())
        + where(requirement.band(), whole);
  }

  /** The same with its place, as in "field >= 100 V/m at 3 GHz, 100 mm away". */
  public static String condition(Condition condition, Band whole) {
    return requirement(condition.requirement(), whole)
        + place(condition.distance(), condition.beyond());
  }

  /** The figure's name alone if the spec limits it only once, and otherwise the whole condition. */
  public static String name(Condition condition, AssemblySpec spec) {
    Figure figure = condition.requirement().figure();
    long limits =
        spec.conditions().stream().filter(each -> each.requirement().figure() == figure).count();
    return (condition.isGuard() ? "the guard " : "")
        + (limits > 1 ? condition(condition, spec.band()) : figure.key());
  }

  /** As in ">= 10 dB". */
  public static String limit(Figure figure, Limit limit) {
    Unit unit = figure.unit();
    if (limit instanceof Limit.Near near) {
      return stated(unit, near.target()) + " +/- " + stated(unit, near.tolerance());
    }
    return limit instanceof Limit.AtLeast
        ? ">= " + stated(unit, limit.low())
        : "<= " + stated(unit, limit.high());
  }

  /** ", 100 mm away" for a field, " beyond 45 deg" for an off-axis level, and otherwise nothing. */
  public static String place(OptionalDouble distance, OptionalDouble beyond) {
    if (distance.isPresent()) {
      return ", " + stated(Unit.MILLIMETRE, distance.getAsDouble()) + " away";
    }
    return beyond.isPresent() ? " beyond " + stated(Unit.DEGREE, beyond.getAsDouble()) : "";
  }

  /** As in " at 7 GHz". */
  public static String at(double frequency) {
    return " at " + band(Band.at(frequency));
  }

  /** " at 7 GHz", or nothing for the spec's whole band. */
  public static String where(Band band, Band whole) {
    return band.equals(whole) ? "" : " at " + band(band);
  }

  private static String value(Unit unit, double value, int digits) {
    return (digits(unit.fromSi(value), digits) + " " + unit.symbol()).strip();
  }

  private static String digits(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
