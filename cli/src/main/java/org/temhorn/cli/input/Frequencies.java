package org.temhorn.cli.input;

import org.temhorn.cli.BadInputException;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;

/** Bands as people write and read them, and how many wavelengths a horn may span. */
public final class Frequencies {
  private static final int MOST_WAVELENGTHS = 500;
  private static final double LEAST_WAVELENGTHS = 0.01;

  private Frequencies() {}

  public static Band band(String text) {
    Range range = Quantity.FREQUENCY.range(text);
    return new Band(range.low(), range.high());
  }

  public static String show(Band band) {
    String high = Quantity.FREQUENCY.show(band.high());
    return band.isSingle() ? high : TextTable.brief(band.low() / 1e9) + "-" + high;
  }

  /** Refuses a horn so large or so small for its highest frequency that a unit must be wrong. */
  public static void checkSize(String place, Horn horn, double frequency) {
    double size = Math.max(horn.pathLength(), Math.max(horn.width(), horn.height()));
    if (isTooLarge(size, frequency) || size < LEAST_WAVELENGTHS * FreeSpace.wavelength(frequency)) {
      throw new BadInputException(place + ": the horn's size of " + outOfScale(size, frequency));
    }
  }

  static boolean isTooLarge(double size, double frequency) {
    return size > MOST_WAVELENGTHS * FreeSpace.wavelength(frequency);
  }

  static String outOfScale(double size, double frequency) {
    return "%s is %s wavelengths at %s; expected %s, so check the units"
        .formatted(
            Quantity.LENGTH.show(size),
            TextTable.brief(size / FreeSpace.wavelength(frequency)),
            Quantity.FREQUENCY.show(frequency),
            isTooLarge(size, frequency)
                ? "at most " + MOST_WAVELENGTHS
                : "at least " + LEAST_WAVELENGTHS);
  }
}
