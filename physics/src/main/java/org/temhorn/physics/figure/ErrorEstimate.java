package org.temhorn.physics.figure;

/**
 * How far a full-wave figure may be from the converged one. It is chiefly the change from the next
 * coarser mesh, which errs on the safe side: the coarser mesh's own error makes most of it.
 */
public final class ErrorEstimate {
  private static final double LEAST_IN_S11 = 0.0015;

  private ErrorEstimate() {}

  /**
   * In the figure's SI unit.
   *
   * @param coarser the same figure on the next coarser mesh
   * @param powerImbalance how far radiated plus dissipated power differs from the accepted power,
   *     as a fraction
   */
  public static double of(Figure figure, double value, double coarser, double powerImbalance) {
    double ofPower =
        switch (figure) {
          case DIRECTIVITY, REALIZED_GAIN -> Lobes.decibels(1 + powerImbalance);
          case EFFICIENCY -> powerImbalance;
          case FIELD -> value * powerImbalance / 2;
          default -> 0;
        };
    return Math.abs(value - coarser) + least(figure, value) + ofPower;
  }

  /** In the complex S11, given its largest change from the coarser mesh. */
  public static double ofReflection(double change) {
    return change + LEAST_IN_S11;
  }

  /** Two meshes can agree by chance, so every estimate includes this much. */
  public static double least(Figure figure, double value) {
    return switch (figure) {
      case RETURN_LOSS -> 20 * Math.log10(1 + LEAST_IN_S11 / Math.pow(10, -value / 20));
      case VSWR -> LEAST_IN_S11 * (value + 1) * (value + 1) / 2;
      case DIRECTIVITY, REALIZED_GAIN, BORESIGHT_DIP, GAIN_FLATNESS -> 0.01;
      case BACK_LOBE, FRONT_TO_BACK, SIDE_LOBE, RINGING, OFF_AXIS_LEVEL -> 0.03;
      case BEAMWIDTH_H, BEAMWIDTH_E, SQUINT -> 0.002 * value;
      case GROUP_DELAY_RIPPLE -> 0.01 * value;
      case EFFICIENCY, FIDELITY -> 0.002 * Math.abs(1 - value);
      case FIELD -> 0.001 * value;
      case LENGTH, WIDTH, HEIGHT, OVERALL_LENGTH, OVERALL_WIDTH, OVERALL_HEIGHT, YIELD -> 0;
    };
  }
}
