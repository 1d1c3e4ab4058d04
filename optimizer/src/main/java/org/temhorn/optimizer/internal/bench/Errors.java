package org.temhorn.optimizer.internal.bench;

import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;

/** How far a full-wave reading may be off. */
final class Errors {
  /** Without a second mesh, this many times the least error covers the coarse mesh's usual one. */
  static final double COARSE_OVER_LEAST = 3;

  private static final double LEAST_IN_S11 = 0.0007;

  private Errors() {}

  /** Two meshes can agree by chance, so every estimate includes this much. */
  static double least(Reading reading, double value) {
    return switch (reading.figure()) {
      case RETURN_LOSS -> 20 * Math.log10(1 + LEAST_IN_S11 / Math.pow(10, -value / 20));
      case VSWR -> LEAST_IN_S11 * (value + 1) * (value + 1) / 2;
      case DIRECTIVITY, REALIZED_GAIN, BORESIGHT_DIP -> 0.01;
      case BACK_LOBE, FRONT_TO_BACK, SIDE_LOBE, RINGING -> 0.03;
      case BEAMWIDTH_H, BEAMWIDTH_E -> reading.angle().isPresent() ? 0.03 : 0.002 * value;
      case GROUP_DELAY_RIPPLE -> 0.01 * value;
      case LENGTH, WIDTH, HEIGHT, EFFICIENCY, SQUINT, FIDELITY, FIELD, YIELD -> 0;
    };
  }

  static double ofPowerImbalance(Reading reading, double imbalance) {
    Figure figure = reading.figure();
    boolean isGain = figure == Figure.DIRECTIVITY || figure == Figure.REALIZED_GAIN;
    return isGain ? Lobes.decibels(1 + imbalance) : 0;
  }
}
