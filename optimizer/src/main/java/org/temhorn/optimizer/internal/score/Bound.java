package org.temhorn.optimizer.internal.score;

import org.temhorn.physics.figure.Figure;

/**
 * One side of a requirement, on one of the scorer's readings.
 *
 * @param index of the reading
 */
record Bound(Reading reading, int index, double limit) {
  private static final double ROUNDING = 1e-12;

  /**
   * How far inside the limit the reading lies, in steps that are about equally hard to gain in
   * every figure, so that misses can be added and margins compared.
   */
  double margin(double value) {
    if (Math.abs(limit - value) <= ROUNDING * Math.abs(value)) {
      return 0;
    }
    double inside = reading.extreme().sign() * (limit - value);
    return switch (reading.figure()) {
      case RETURN_LOSS, BACK_LOBE, FRONT_TO_BACK, SIDE_LOBE, RINGING -> inside / 2;
      case VSWR -> reading.extreme().sign() * (returnLoss(value) - returnLoss(limit)) / 2;
      case DIRECTIVITY, REALIZED_GAIN -> inside;
      case BEAMWIDTH_H, BEAMWIDTH_E ->
          reading.angle().isPresent() ? inside / 0.5 : inside / Math.toRadians(4);
      case BORESIGHT_DIP -> inside / 0.5;
      case GROUP_DELAY_RIPPLE -> inside / Math.max(0.25 * limit, 5e-12);
      case SQUINT -> inside / Math.toRadians(2);
      case FIDELITY -> inside / 0.005;
      case EFFICIENCY, FIELD, YIELD -> inside / Math.max(0.1 * limit, 1e-3);
      case LENGTH, WIDTH, HEIGHT -> inside / Math.max(0.05 * limit, 1e-4);
    };
  }

  Term miss() {
    return new Term(index, value -> -margin(value));
  }

  private static double returnLoss(double vswr) {
    return Figure.RETURN_LOSS.ofReflection((vswr - 1) / (vswr + 1));
  }
}
