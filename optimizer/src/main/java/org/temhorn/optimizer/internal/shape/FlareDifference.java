package org.temhorn.optimizer.internal.shape;

/**
 * How the two flares differ, to answer the current that an unbalanced launch drives on the outside.
 *
 * @param upperShare of the aperture's opening that the upper plate makes
 * @param earlyShare the same near the throat; between, the share follows the opening
 * @param throatRatio the lower plate's width over the upper's, at the throat
 * @param apertureRatio the same at the aperture
 */
public record FlareDifference(
    double upperShare, double earlyShare, double throatRatio, double apertureRatio) {

  public static final FlareDifference NONE = new FlareDifference(0.5, 0.5, 1, 1);

  /** The upper plate makes all of the opening. */
  public static final FlareDifference OVER_GROUND = new FlareDifference(1, 1, 1, 1);

  /** The upper plate's share, where this fraction of the opening is done. */
  double shareAt(double opened) {
    return earlyShare + (upperShare - earlyShare) * opened;
  }

  /** The ratio of the widths, at this fraction of the way along the flare. */
  double ratioAt(double along) {
    return Math.pow(throatRatio, (1 - along) * (1 - along)) * Math.pow(apertureRatio, along);
  }
}
