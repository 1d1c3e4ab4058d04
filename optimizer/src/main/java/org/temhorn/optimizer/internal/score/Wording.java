package org.temhorn.optimizer.internal.score;

import java.math.BigDecimal;
import java.math.MathContext;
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
    boolean giga = band.high() >= 1e9;
    double scale = giga ? 1e9 : 1e6;
    return (band.isSingle() ? "" : digits(band.low() / scale, 4) + "-")
        + digits(band.high() / scale, 4)
        + (giga ? " GHz" : " MHz");
  }

  /** As in "beamwidth_h 40 deg +/- 4 deg at 7 GHz". The spec's whole band goes without saying. */
  public static String requirement(Requirement requirement, Band whole) {
    Unit unit = requirement.figure().unit();
    Limit limit = requirement.limit();
    String words;
    if (limit instanceof Limit.Near near) {
      words = stated(unit, near.target()) + " +/- " + stated(unit, near.tolerance());
    } else if (limit instanceof Limit.AtLeast) {
      words = ">= " + stated(unit, limit.low());
    } else {
      words = "<= " + stated(unit, limit.high());
    }
    return requirement.figure().key() + " " + words + where(requirement.band(), whole);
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
