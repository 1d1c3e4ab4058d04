package org.temhorn.physics.internal.fast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;

/** The sizes and proportions of the horns that the networks were fitted on. */
public final class FittedRange {
  /** The longest flare, in wavelengths along the plate. */
  private static final double LONGEST_FLARE = 9;

  private static final double SHORTEST_FLARE = Currents.SMALLEST_FITTED / (2 * Math.PI);

  /** The share of an input's range by which a horn may pass the fit's most extreme one. */
  private static final double MARGIN = 0.02;

  private FittedRange() {}

  /** A clause for each way in which a horn lies outside the fit. */
  public static List<String> departures(Horn horn, Band band, Network network) {
    UnrolledPlate plate = new UnrolledPlate();
    plate.set(horn);
    Set<String> reasons = new LinkedHashSet<>();
    if (wavelengths(plate, band.high()) > LONGEST_FLARE) {
      reasons.add(size(plate, band.high()) + ", and the fit ends at " + rounded(LONGEST_FLARE));
    }
    if (wavelengths(plate, band.low()) < SHORTEST_FLARE) {
      reasons.add(size(plate, band.low()) + ", and the fit starts at " + rounded(SHORTEST_FLARE));
    }
    Proportions proportions = new Proportions();
    proportions.measure(plate);
    for (int i = 0; i < Proportions.SHAPE; i++) {
      double margin = MARGIN * (network.highest()[i] - network.lowest()[i]);
      if (proportions.shape()[i] > network.highest()[i] + margin
          || proportions.shape()[i] < network.lowest()[i] - margin) {
        reasons.add(Proportions.meaning(i) + " is outside the range of the fit");
      }
    }
    return List.copyOf(reasons);
  }

  private static double wavelengths(UnrolledPlate plate, double frequency) {
    return plate.flarePath() / FreeSpace.wavelength(frequency);
  }

  private static String size(UnrolledPlate plate, double frequency) {
    return "the flare is %s wavelengths long at %s GHz"
        .formatted(rounded(wavelengths(plate, frequency)), rounded(frequency / 1e9));
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
