package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.temhorn.optimizer.internal.shape.BuildVariation;
import org.temhorn.optimizer.spec.Tolerances;

/**
 * What one of a workshop's errors does to a horn's quantities: a weighted sum of some vectors.
 *
 * @param draws how many independent errors it is the mean of
 * @param changes the first is the change at the tolerance's end, to first order
 * @param weights of the changes, at a share of the tolerance from −1 to 1; NaN if no horn can be
 *     built there
 */
record BuildShift(
    Tolerances.Kind kind, int draws, List<double[]> changes, DoubleFunction<double[]> weights) {
  static BuildShift linear(BuildVariation variation, double[] change) {
    return new BuildShift(
        variation.kind(), variation.draws(), List.of(change), share -> new double[] {share});
  }

  double[] slope() {
    return changes.get(0);
  }

  /**
   * A spline through real solutions in place of the straight line.
   *
   * @param solved the change at some shares, without any at which the parts no longer fit
   */
  BuildShift through(SortedMap<Double, double[]> solved) {
    List<double[]> all = new ArrayList<>(changes);
    all.addAll(solved.values());
    double[] shares =
        DoubleStream.concat(solved.keySet().stream().mapToDouble(each -> each), DoubleStream.of(0))
            .sorted()
            .toArray();
    if (shares.length < 3) {
      return this;
    }
    List<PolynomialSplineFunction> cardinals =
        solved.keySet().stream()
            .map(
                own ->
                    new SplineInterpolator()
                        .interpolate(
                            shares,
                            Arrays.stream(shares).map(each -> each == own ? 1 : 0).toArray()))
            .toList();
    return new BuildShift(
        kind,
        draws,
        all,
        share ->
            DoubleStream.concat(
                    DoubleStream.of(0),
                    cardinals.stream()
                        .mapToDouble(
                            each -> each.isValidPoint(share) ? each.value(share) : Double.NaN))
                .toArray());
  }
}
