package org.temhorn.cli.store;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.temhorn.physics.figure.Unit;

/** Numbers as our files spell them: a decimal point in every locale, and no trailing zeros. */
public final class Decimals {
  private static final int MOST_PLAIN_ZEROS = 15;

  private Decimals() {}

  /** A finite value, rounded to so many digits after the point. */
  public static String places(double value, int places) {
    return spell(new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN));
  }

  /** A finite value, rounded to so many significant digits. */
  public static String significant(double value, int digits) {
    return spell(new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  /** A length given in metres, as millimetres to the nanometre. */
  public static String millimetres(double metres) {
    return places(Unit.MILLIMETRE.fromSi(metres), 6);
  }

  /** A frequency given in hertz, as gigahertz. */
  public static String gigahertz(double hertz) {
    return significant(hertz / 1e9, 12);
  }

  private static String spell(BigDecimal rounded) {
    BigDecimal shortest = rounded.stripTrailingZeros();
    return Math.abs(shortest.scale()) > MOST_PLAIN_ZEROS
        ? shortest.toString()
        : shortest.toPlainString();
  }
}
