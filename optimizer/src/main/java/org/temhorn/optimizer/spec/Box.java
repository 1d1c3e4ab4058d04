package org.temhorn.optimizer.spec;

import java.util.Optional;
import java.util.function.Function;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/**
 * The room that the limits on overall size leave, and the search ranges that follow from it. A side
 * with no limit is infinite.
 *
 * @param wavelength the band's longest
 */
record Box(double length, double height, double wavelength) {
  /** The flare angles of a spec with no box. */
  static final Range USUAL_FLARE = new Range(Math.toRadians(10), Math.toRadians(90));

  private static final double LEAST_FLARE = 2;
  private static final double LEAST_TOP_FLARE = 30;
  private static final double GREATEST_FLARE = 150;

  /** The share of the box's length that a connector's launch may take; the search may use less. */
  private static final double LAUNCH_SHARE = 0.4;

  /** An ideal port's feed is not searched, so it gets only this share. */
  private static final double IDEAL_FEED_SHARE = 0.2;

  /**
   * Empty unless the overall length or height has an upper limit.
   *
   * @param required what the spec's limits leave of a size
   */
  static Optional<Box> of(Function<Figure, Range> required, Band band) {
    double length = required.apply(Figure.OVERALL_LENGTH).high();
    double height = required.apply(Figure.OVERALL_HEIGHT).high();
    return Double.isInfinite(length) && Double.isInfinite(height)
        ? Optional.empty()
        : Optional.of(
            new Box(
                length,
                Math.min(height, required.apply(Figure.HEIGHT).high()),
                FreeSpace.wavelength(band.low())));
  }

  double idealFeed(double usual) {
    return Math.min(usual, IDEAL_FEED_SHARE * length);
  }

  /**
   * The most that a launch may reach behind the throat. A long box has room for a balun of 0.4
   * wavelengths, and a short one still leaves the least that the mount needs.
   */
  double longestFeed(double usual, double least) {
    return Double.isInfinite(length)
        ? usual
        : Math.max(least, Math.min(LAUNCH_SHARE * length, Math.max(usual, 0.4 * wavelength)));
  }

  /**
   * Up to all that the feed leaves of the box. A box too short for its feed still gives a range,
   * and no horn then meets the limit.
   *
   * @param required what the limits on the flare's own length allow
   */
  Range flareLengths(double feed, Range required) {
    double high =
        Math.max(required.low(), Math.min(required.high(), Math.max(length - feed, length / 10)));
    return new Range(
        required.low() > 0 ? required.low() : Math.min(wavelength / 8, high / 3), high);
  }

  /**
   * In whole degrees, from well below the angle at which the longest flare fills the height, to
   * that at which the shortest does. With no limit on height, the longest flare may open to a
   * wavelength.
   */
  Range flareAngles(Range lengths) {
    double usualLow = Math.toDegrees(USUAL_FLARE.low());
    double low =
        Math.max(
            LEAST_FLARE, Math.min(usualLow, Math.floor(degreesToFill(height, lengths.high()) / 2)));
    double high =
        Double.isFinite(height)
            ? Math.max(LEAST_TOP_FLARE, degreesToFill(height, lengths.low()))
            : Math.max(
                Math.toDegrees(USUAL_FLARE.high()), degreesToFill(wavelength, lengths.high()));
    return new Range(
        Math.toRadians(low), Math.toRadians(Math.min(GREATEST_FLARE, Math.ceil(high))));
  }

  private static double degreesToFill(double height, double length) {
    return Math.toDegrees(2 * Math.atan(height / (2 * length)));
  }
}
