package org.temhorn.cli.input;

import org.temhorn.cli.BadInputException;
import org.temhorn.cli.terminal.TextTable;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/** Bands as people write and read them, and how many wavelengths a horn may span. */
public final class Frequencies {
  private static final int MOST_WAVELENGTHS = 500;

  private Frequencies() {}

  public static Band band(String text) {
    Range range = Quantity.FREQUENCY.range(text);
    return new Band(range.low(), range.high());
  }

  public static String show(Band band) {
    String high = Quantity.FREQUENCY.show(band.high());
    return band.isSingle() ? high : TextTable.brief(band.low() / 1e9) + "-" + high;
  }

  /** Refuses a size so far beyond any horn's that a unit must be wrong. */
  public static void checkSize(double size, double frequency) {
    double wavelengths = size / FreeSpace.wavelength(frequency);
    if (wavelengths > MOST_WAVELENGTHS) {
      throw new BadInputException(
          "%s is %s wavelengths at %s; expected at most %d, so check the units"
              .formatted(
                  Quantity.LENGTH.show(size),
                  TextTable.fixed(wavelengths, 0),
                  Quantity.FREQUENCY.show(frequency),
                  MOST_WAVELENGTHS));
    }
  }
}
