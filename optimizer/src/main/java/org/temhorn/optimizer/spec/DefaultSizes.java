package org.temhorn.optimizer.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/**
 * The sizes and ranges that a spec leaves out, from its band's wavelengths and its limits on size.
 */
final class DefaultSizes {
  private final Band band;
  private final List<Condition> conditions;
  private final Optional<Box> box;

  DefaultSizes(Band band, List<Condition> conditions) {
    this.band = band;
    this.conditions = conditions;
    box = Box.of(this::required, band);
  }

  double idealGap() {
    return rounded(FreeSpace.wavelength(band.high()) / 18);
  }

  double idealFeed() {
    double usual = rounded(FreeSpace.wavelength(band.high()) / 3);
    return box.map(room -> room.idealFeed(usual)).orElse(usual);
  }

  /** A narrow gap keeps the bare pin short, and a wide one forgives the workshop. */
  Range launchGaps(Connector connector) {
    double pin = connector.pinDiameter();
    double widest = Math.max(2.4 * pin, Math.min(5 * pin, FreeSpace.wavelength(band.high()) / 18));
    return new Range(rounded(0.8 * pin), rounded(widest));
  }

  /** A box never leaves a launch less than the least that its mount needs. */
  double longestLaunch(Connector connector, double least) {
    double usual = rounded(4 * connector.bodyDiameter());
    return box.map(room -> room.longestFeed(usual, least)).orElse(usual);
  }

  Range flareLengths(List<Aim> wanted, double shortestFeed) {
    return box.filter(room -> Double.isFinite(room.length()))
        .map(room -> room.flareLengths(shortestFeed, required(Figure.LENGTH)))
        .orElseGet(() -> usualLength(wanted));
  }

  Range flareAngles(Range lengths) {
    return box.map(room -> room.flareAngles(lengths)).orElse(Box.USUAL_FLARE);
  }

  /**
   * From a quarter of the longest wavelength, moved to take in any required length. A match gains
   * little beyond two thirds of it; a beam may need one and a half.
   */
  private Range usualLength(List<Aim> wanted) {
    List<Requirement> requirements = conditions.stream().map(Condition::requirement).toList();
    double longest = FreeSpace.wavelength(band.low());
    double floor = required(Figure.LENGTH).low();
    double ceiling = required(Figure.LENGTH).high();
    boolean shapesTheBeam =
        Stream.concat(
                requirements.stream().map(Requirement::figure),
                wanted.stream().map(aim -> aim.objective().figure()))
            .anyMatch(
                figure -> figure.source() == Figure.Source.BEAM || figure == Figure.GAIN_FLATNESS);
    double usual = rounded((shapesTheBeam ? 1.5 : 2.0 / 3) * longest);
    double high =
        Double.isFinite(ceiling)
            ? ceiling
            : Math.max(usual, 2 * Math.max(floor, required(Figure.OVERALL_LENGTH).low()));
    return new Range(
        Math.min(high, floor > 0 ? floor : rounded(Math.min(longest / 4, high / 2))), high);
  }

  /**
   * What the limits on a size leave of it; the lowest ceiling alone if they contradict each other.
   */
  private Range required(Figure size) {
    double floor = 0;
    double ceiling = Double.POSITIVE_INFINITY;
    for (Condition condition : conditions) {
      Limit limit = condition.requirement().limit();
      if (condition.requirement().figure() == size && limit.high() > 0) {
        floor = Math.max(floor, limit.low());
        ceiling = Math.min(ceiling, limit.high());
      }
    }
    return new Range(Math.min(floor, ceiling), ceiling);
  }

  private static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(2)).doubleValue();
  }
}
