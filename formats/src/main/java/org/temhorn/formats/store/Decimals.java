package org.temhorn.formats.store;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.temhorn.physics.figure.Unit;

/** Numbers as our files and messages spell them: a decimal point in every locale. */
public final class Decimals {
  private static final String ABSENT = "-";
  private static final int MOST_PLAIN_ZEROS = 15;
  private static final int MOST_EXACT_POWER = 22;

  private Decimals() {}

  /** A finite value, rounded to so many digits after the point. */
  public static String places(double value, int places) {
    double shifted = shifted(value, places);
    return spell(
        roundsAsExact(shifted)
            ? BigDecimal.valueOf(Math.round(shifted), places)
            : new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  /** A finite value, rounded to so many significant digits. */
  public static String significant(double value, int digits) {
    int places = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    double shifted = shifted(value, places);
    return spell(
        roundsAsExact(shifted) && Math.abs(shifted) > shifted(1, digits - 1)
            ? BigDecimal.valueOf(Math.round(shifted), places)
            : new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  /** A number with a fixed count of decimals, or a dash for one that is not known. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : ABSENT;
  }

  /** A number to six figures at most, without trailing zeros. */
  public static String brief(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
        : ABSENT;
  }

  /** A length given in metres, as millimetres to the nanometre. */
  public static String millimetres(double metres) {
    return places(Unit.MILLIMETRE.fromSi(metres), 6);
  }

  /** A frequency given in hertz, as gigahertz. */
  public static String gigahertz(double hertz) {
    return significant(hertz / 1e9, 12);
  }

  /** The value times a power of ten, rounded once; NaN if a double cannot hold that power. */
  private static double shifted(double value, int places) {
    if (places < -MOST_EXACT_POWER || places > MOST_EXACT_POWER) {
      return Double.NaN;
    }
    double power = Math.pow(10, Math.abs(places));
    return places < 0 ? value / power : value * power;
  }

  /**
   * A double's exact decimal expansion is slow to work out. One rounding cannot carry a product
   * across a half, only onto it, so everywhere else the product decides as well.
   */
  private static boolean roundsAsExact(double shifted) {
    return Math.abs(shifted) < 1e14 && Math.abs(shifted - Math.rint(shifted)) < 0.5;
  }

  private static String spell(BigDecimal rounded) {
    BigDecimal shortest = rounded.stripTrailingZeros();
    return Math.abs(shortest.scale()) > MOST_PLAIN_ZEROS
        ? shortest.toString()
        : shortest.toPlainString();
  }
}
