package org.temhorn.physics.taper;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;

/** Cuts a curved flare into facets of equal length along the plate. */
final class CurvedFlare {
  private static final int FACETS = 24;
  private static final int STEPS = 32;

  /** Where two facets meet, at a fraction of the length. */
  private record Joint(double alongZ, double gap) {}

  private final double throatGap;
  private final double[] slope;
  private final double[] opening;
  private final double scale;
  private final double[] stretch;
  private final double[] path;

  private CurvedFlare(
      double throatGap, double length, double apertureGap, DoubleUnaryOperator logSlope) {
    this.throatGap = throatGap;
    slope = slopes(logSlope);
    opening = runningIntegral(slope);
    scale = (apertureGap - throatGap) / opening[STEPS];
    stretch = stretches(slope, scale, length);
    path = runningIntegral(stretch);
  }

  /**
   * An exponential gap, with a width that follows an impedance law.
   *
   * @param law the part of the step in log impedance that is done at each fraction of the length
   */
  static List<Station> byLaw(
      Station throat,
      double length,
      double apertureGap,
      double gapRate,
      double endImpedance,
      DoubleUnaryOperator law) {
    double start = Math.log(impedanceOf(throat));
    double step = Math.log(endImpedance) - start;
    return of(
        throat,
        length,
        apertureGap,
        along -> gapRate * along,
        (alongZ, alongPlate) -> start + step * law.applyAsDouble(alongZ));
  }

  /**
   * Any monotone gap and any impedance.
   *
   * @param logSlope of the gap at each fraction of the length, up to a constant
   * @param logImpedance at each fraction of the length and of the plate's path
   */
  static List<Station> of(
      Station throat,
      double length,
      double apertureGap,
      DoubleUnaryOperator logSlope,
      DoubleBinaryOperator logImpedance) {
    CurvedFlare flare = new CurvedFlare(throat.gap(), length, apertureGap, logSlope);
    List<Station> stations = new ArrayList<>(FACETS);
    for (int facet = 1; facet <= FACETS; facet++) {
      Joint joint = facet < FACETS ? flare.jointAfter(facet) : new Joint(1, apertureGap);
      double impedance =
          Math.exp(logImpedance.applyAsDouble(joint.alongZ(), (double) facet / FACETS));
      double width = joint.gap() * StripLine.widthOverGap(impedance);
      stations.add(new Station(joint.alongZ() * length, joint.gap(), width));
    }
    return stations;
  }

  private Joint jointAfter(int facet) {
    double wanted = path[STEPS] * facet / FACETS;
    int step = 0;
    while (path[step + 1] < wanted) {
      step++;
    }
    double span = path[step + 1] - path[step];
    double within =
        hermite(
            (wanted - path[step]) / span,
            span * STEPS / stretch[2 * step],
            span * STEPS / stretch[2 * step + 2]);
    double rise = opening[step + 1] - opening[step];
    double risen =
        hermite(within, slope[2 * step] / (rise * STEPS), slope[2 * step + 2] / (rise * STEPS));
    return new Joint((step + within) / STEPS, throatGap + scale * (opening[step] + rise * risen));
  }

  private static double[] slopes(DoubleUnaryOperator logSlope) {
    double[] slope = new double[2 * STEPS + 1];
    for (int i = 0; i < slope.length; i++) {
      slope[i] = Math.exp(logSlope.applyAsDouble(i / (2.0 * STEPS)));
    }
    return slope;
  }

  /** The plate's path per fraction of the length. */
  private static double[] stretches(double[] slope, double scale, double length) {
    double[] stretch = new double[slope.length];
    for (int i = 0; i < slope.length; i++) {
      double rise = scale * slope[i] / 2;
      stretch[i] = Math.sqrt(length * length + rise * rise);
    }
    return stretch;
  }

  static double impedanceOf(Station station) {
    return StripLine.impedance(station.width() / station.gap());
  }

  /** Simpson's rule over [0, 1], kept at the end of every step. */
  private static double[] runningIntegral(double[] samples) {
    double[] integral = new double[STEPS + 1];
    for (int i = 0; i < STEPS; i++) {
      integral[i + 1] =
          integral[i]
              + (samples[2 * i] + 4 * samples[2 * i + 1] + samples[2 * i + 2]) / (6 * STEPS);
    }
    return integral;
  }

  /** The cubic from (0, 0) to (1, 1) with the given end slopes. */
  private static double hermite(double t, double startSlope, double endSlope) {
    return t + t * (1 - t) * ((1 - t) * (startSlope - 1) - t * (endSlope - 1));
  }
}
