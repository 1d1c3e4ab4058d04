package org.temhorn.physics.taper;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.stat.descriptive.rank.Max;
import org.temhorn.physics.geometry.Station;

/**
 * A free, monotone gap and a free impedance profile, each a cubic spline through logarithms.
 *
 * @param gapSlopes how fast the gap opens at even steps of z, throat and aperture included; only
 *     their ratios matter
 * @param impedances at even steps along the plate after the throat; the last is the aperture's
 */
public record SplineTaper(List<Double> gapSlopes, List<Double> impedances) implements Taper {

  private static final double HIGHEST_OVERSHOOT = 1090;

  public SplineTaper {
    gapSlopes = List.copyOf(gapSlopes);
    impedances = List.copyOf(impedances);
    if (gapSlopes.size() < 2 || impedances.isEmpty()) {
      throw new IllegalArgumentException(
          "a spline needs two gap slopes and one impedance at least");
    }
  }

  @Override
  public TaperFamily family() {
    return TaperFamily.SPLINE;
  }

  @Override
  public List<Station> flare(Station throat, double length, double apertureGap) {
    double[] slopes = new double[gapSlopes.size()];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = logarithm(gapSlopes.get(i));
    }
    double[] profile = new double[impedances.size() + 1];
    for (int i = 0; i < profile.length; i++) {
      profile[i] = logarithm(i == 0 ? CurvedFlare.impedanceOf(throat) : impedances.get(i - 1));
    }
    UnivariateFunction logSlope = through(slopes);
    UnivariateFunction logImpedance = through(profile);
    // A cubic overshoots its knots, and must not leave the impedances that plates can have.
    // Not Collections.max: Java 17's optimizing compiler spends seconds on it here, and gives up.
    double highest = Math.max(Math.log(HIGHEST_OVERSHOOT), new Max().evaluate(profile));
    return CurvedFlare.of(
        throat,
        length,
        apertureGap,
        logSlope::value,
        (alongZ, alongPlate) -> Math.min(highest, logImpedance.value(alongPlate)));
  }

  private static double logarithm(double value) {
    if (!(value > 0)) {
      throw new IllegalArgumentException("a spline's gap slopes and impedances must be positive");
    }
    return Math.log(value);
  }

  private static UnivariateFunction through(double[] values) {
    double[] knots = new double[values.length];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = i / (knots.length - 1.0);
    }
    return (knots.length < 3 ? new LinearInterpolator() : new SplineInterpolator())
        .interpolate(knots, values);
  }
}
