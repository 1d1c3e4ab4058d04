package org.temhorn.formats.input;

import java.util.Optional;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;

/** Bands as people write and read them, and how many wavelengths a horn may span. */
public final class Frequencies {
  private static final int MOST_WAVELENGTHS = 500;
  private static final double LEAST_WAVELENGTHS = 0.01;

  /** Of the centre frequency: the usual floor of an ultra-wideband signal. */
  private static final double LEAST_PULSE_BANDWIDTH = 0.2;

  private Frequencies() {}

  public static Band band(String text) {
    Range range = QuantityReader.FREQUENCY.range(text);
    return new Band(range.low(), range.high());
  }

  public static String show(Band band) {
    String high = QuantityReader.FREQUENCY.show(band.high());
    return band.isSingle() ? high : Decimals.brief(band.low() / 1e9) + "-" + high;
  }

  /** What is wrong with a band so narrow that its pulse would be a long burst of carrier. */
  public static Optional<String> tooNarrowForPulse(Band band) {
    double centre = (band.low() + band.high()) / 2;
    return band.high() - band.low() >= (LEAST_PULSE_BANDWIDTH - 1e-9) * centre
        ? Optional.empty()
        : Optional.of(
            "%s is too narrow for a pulse; expected a band at least %d%% of its centre wide"
                .formatted(show(band), Math.round(100 * LEAST_PULSE_BANDWIDTH)));
  }

  /** Refuses a horn so large or so small for its highest frequency that a unit must be wrong. */
  public static void checkSize(String place, Horn horn, double frequency) {
    checkSize(place, Assembly.of(horn), frequency);
  }

  public static void checkSize(String place, Assembly horn, double frequency) {
    double path = Math.max(horn.upper().pathLength(), horn.lower().pathLength());
    double size = Math.max(path, Math.max(horn.width(), horn.height()));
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
            QuantityReader.LENGTH.show(size),
            Decimals.brief(size / FreeSpace.wavelength(frequency)),
            QuantityReader.FREQUENCY.show(frequency),
            isTooLarge(size, frequency)
                ? "at most " + MOST_WAVELENGTHS
                : "at least " + LEAST_WAVELENGTHS);
  }
}
