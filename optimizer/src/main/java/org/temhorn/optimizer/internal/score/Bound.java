package org.temhorn.optimizer.internal.score;

import org.temhorn.physics.figure.Figure;

/**
 * One side of a condition, on one of the scorer's readings.
 *
 * @param index of the reading
 * @param isGuard whether it is a default, and not the spec's own
 */
public record Bound(Reading reading, int index, double limit, boolean isGuard) {

  private static final double ROUNDING = 1e-12;

  /**
   * How far inside the limit the reading lies, in steps that are about equally hard to gain in
   * every figure, so that misses can be added and margins compared.
   */
  public double margin(double value) {
    if (Math.abs(limit - value) <= ROUNDING * Math.abs(value)) {
      return 0;
    }
    double inside = reading.extreme().sign() * (limit - value);
    return switch (reading.figure()) {
      case RETURN_LOSS, BACK_LOBE, FRONT_TO_BACK, SIDE_LOBE, RINGING, OFF_AXIS_LEVEL -> inside / 2;
      case VSWR -> reading.extreme().sign() * (returnLoss(value) - returnLoss(limit)) / 2;
      case DIRECTIVITY, REALIZED_GAIN, GAIN_FLATNESS -> inside;
      case BEAMWIDTH_H, BEAMWIDTH_E, SQUINT ->
          reading.isStandIn() ? inside / 0.5 : inside / Math.toRadians(4);
      case BORESIGHT_DIP, YIELD -> inside / 0.5;
      case GROUP_DELAY_RIPPLE -> inside / Math.max(0.25 * limit, 5e-12);
      case LENGTH, WIDTH, HEIGHT, OVERALL_LENGTH, OVERALL_WIDTH, OVERALL_HEIGHT ->
          inside / Math.max(0.05 * limit, 1e-4);
      case EFFICIENCY -> inside / 0.08;
      case FIDELITY -> inside / Math.max(0.3 * (1 - limit), 1e-3);
      case FIELD -> inside / Math.max(0.12 * limit, 1e-6);
    };
  }

  /** One step of the margin near this value, in the reading's own unit. */
  public double step(double value) {
    double nudge = 1e-3 * Math.abs(value) + 1e-9;
    return nudge / Math.abs(margin(value + nudge) - margin(value));
  }

  /** By how many steps it is missed. */
  public Term miss() {
    return new Term(index, value -> -margin(value));
  }

  private static double returnLoss(double vswr) {
    return Figure.RETURN_LOSS.ofReflection((vswr - 1) / (vswr + 1));
  }
}
