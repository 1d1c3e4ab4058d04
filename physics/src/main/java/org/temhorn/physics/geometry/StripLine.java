package org.temhorn.physics.geometry;

import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/**
 * The impedance of two thin strips in air: twice that of one strip over its image plane, by
 * Hammerstad and Jensen (IEEE MTT-S 1980, doi:10.1109/MWSYM.1980.1124303). Good to 0.03% for width
 * over gap up to 500.
 */
public final class StripLine {
  private static final int KNOTS = 257;
  private static final double WIDEST_LOG_RATIO = 8;
  private static final PolynomialSplineFunction LOG_RATIO_OF_LOG_IMPEDANCE = inverse();

  private StripLine() {}

  /** In ohms. */
  public static double impedance(double widthOverGap) {
    double u = 2 * widthOverGap;
    double f = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
    return FreeSpace.IMPEDANCE / Math.PI * Math.log(f / u + Math.sqrt(1 + 4 / (u * u)));
  }

  /** The proportions that give an impedance, from 0.2 to 1,100 ohms. */
  public static double widthOverGap(double impedance) {
    double logImpedance = Math.log(impedance);
    if (!(impedance > 0) || !LOG_RATIO_OF_LOG_IMPEDANCE.isValidPoint(logImpedance)) {
      throw new IllegalArgumentException(
          "no pair of plates has an impedance of " + impedance + " ohm");
    }
    return Math.exp(LOG_RATIO_OF_LOG_IMPEDANCE.value(logImpedance));
  }

  private static PolynomialSplineFunction inverse() {
    double[] logRatio = new double[KNOTS];
    double[] logImpedance = new double[KNOTS];
    for (int i = 0; i < KNOTS; i++) {
      logRatio[i] = WIDEST_LOG_RATIO * (1 - 2.0 * i / (KNOTS - 1));
      logImpedance[i] = Math.log(impedance(Math.exp(logRatio[i])));
    }
    return new SplineInterpolator().interpolate(logImpedance, logRatio);
  }
}
