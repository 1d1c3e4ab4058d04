package org.temhorn.physics.taper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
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
    List<Double> profile = new ArrayList<>(impedances);
    profile.add(0, CurvedFlare.impedanceOf(throat));
    UnivariateFunction logSlope = throughLogarithms(gapSlopes);
    UnivariateFunction logImpedance = throughLogarithms(profile);
    // A cubic overshoots its knots, and must not leave the impedances that plates can have.
    double highest = Math.log(Math.max(HIGHEST_OVERSHOOT, Collections.max(profile)));
    return CurvedFlare.of(
        throat,
        length,
        apertureGap,
        logSlope::value,
        (alongZ, alongPlate) -> Math.min(highest, logImpedance.value(alongPlate)));
  }

  private static UnivariateFunction throughLogarithms(List<Double> values) {
    double[] knots = new double[values.size()];
    double[] logarithms = new double[values.size()];
    for (int i = 0; i < knots.length; i++) {
      if (!(values.get(i) > 0)) {
        throw new IllegalArgumentException("a spline's gap slopes and impedances must be positive");
      }
      knots[i] = i / (knots.length - 1.0);
      logarithms[i] = Math.log(values.get(i));
    }
    return (knots.length < 3 ? new LinearInterpolator() : new SplineInterpolator())
        .interpolate(knots, logarithms);
  }
}
