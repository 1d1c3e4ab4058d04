package org.temhorn.physics.internal.mesher;

import org.temhorn.physics.internal.patch.Grading;

/** How finely to solve. Each level raises the order of every patch, the connector's included. */
public enum Resolution {
  /** Only for estimating the error of the next level. */
  SKETCH(1, 0.85, 0.03),
  COARSE(2, 0.92, 0.016),
  STANDARD(3, 1.0, 0.008),
  FINE(4, 1.1, 0.003),
  /** Only for measuring the error of the others. */
  CONVERGED(6, 1.25, 0.0005);

  private final int order;
  private final double termsPerRadian;
  private final double shapeTolerance;

  Resolution(int order, double termsPerRadian, double shapeTolerance) {
    this.order = order;
    this.termsPerRadian = termsPerRadian;
    this.shapeTolerance = shapeTolerance;
  }

  public Resolution coarser() {
    return values()[ordinal() - 1];
  }

  /** The order of a patch that is small against the wavelength. */
  public int order() {
    return order;
  }

  /** How far a patch may stray from the plate's rows, over the local gap or half-width. */
  double shapeTolerance() {
    return shapeTolerance;
  }

  /** The terms that a wave adds: a phase of 2φ from end to end takes about φ of them. */
  double waveTerms(double wavenumber, double length, Grading grading) {
    return termsPerRadian * grading.stretch() * wavenumber * length / 2;
  }
}
