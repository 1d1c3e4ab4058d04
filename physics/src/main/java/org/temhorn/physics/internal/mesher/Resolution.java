package org.temhorn.physics.internal.mesher;

/** How finely to solve. Each level raises the order of every patch, the connector's included. */
public enum Resolution {
  /** Only for estimating the error of the next level. */
  SKETCH(0.8, 0.96, 0.04, 0.04),
  COARSE(1.7, 1.0, 0.016, 0.016),
  STANDARD(2.6, 1.02, 0.006, 0.0025),
  FINE(3.6, 1.06, 0.002, 0.0012),
  /** Only for measuring the error of the others. */
  CONVERGED(5, 1.2, 0.0005, 0.0005);

  private final double order;
  private final double termsPerRadian;
  private final double shapeTolerance;
  private final double meanTolerance;

  Resolution(double order, double termsPerRadian, double shapeTolerance, double meanTolerance) {
    this.meanTolerance = meanTolerance;
    this.order = order;
    this.termsPerRadian = termsPerRadian;
    this.shapeTolerance = shapeTolerance;
  }

  public Resolution coarser() {
    return switch (this) {
      case SKETCH -> throw new IllegalStateException("there is no coarser level");
      case COARSE -> SKETCH;
      case STANDARD -> COARSE;
      case FINE -> STANDARD;
      case CONVERGED -> FINE;
    };
  }

  /** The order of a patch that is small against the wavelength. */
  public double order() {
    return order;
  }

  /** How far a patch may stray from the plate's rows, over the local gap or half-width. */
  double shapeTolerance() {
    return shapeTolerance;
  }

  /** The same for the mean over a row's facets, which is about the error that it makes in S11. */
  double meanTolerance() {
    return meanTolerance;
  }

  /** The terms that a wave adds: a phase of 2φ from end to end takes about φ of them. */
  double waveTerms(double radians) {
    return termsPerRadian * radians + Math.max(0, Math.cbrt(radians) - 1.3);
  }
}
