package org.temhorn.optimizer.internal.diagnosis;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.temhorn.physics.response.Reflection;

/**
 * Turns S11 into the vector that is fitted: real and imaginary parts, or magnitudes alone. An
 * adapter is a matched line with no loss, so it only delays the measured wave on its way in and
 * out.
 */
record Residual(Reflection measured, boolean usesPhase) {
  /** One way: a metre of cable. */
  private static final double LONGEST_DELAY = 5e-9;

  /** A port extension may overshoot the connector. */
  private static final double NEGATIVE_SHARE = 0.1;

  private static final int STEPS_PER_PERIOD = 12;
  private static final int MOST_STEPS = 4000;

  RealVector of(Reflection predicted) {
    return vector(predicted, 0);
  }

  /** The measurement with a one-way delay taken out. */
  RealVector measuredWithout(double delay) {
    return vector(measured, delay);
  }

  /** Of S11, over the frequencies. */
  double rms(RealVector difference) {
    return difference.getNorm() / Math.sqrt(measured.size());
  }

  /** The one-way delay of least misfit. The misfit has a dip every period, so all are tried. */
  double bestDelay(DoubleUnaryOperator misfit) {
    if (!usesPhase) {
      return 0;
    }
    int last = measured.size() - 1;
    double spacing = (measured.frequency(last) - measured.frequency(0)) / last;
    double step = 1 / (2 * STEPS_PER_PERIOD * measured.frequency(last));
    // Delays 1 / (2 spacing) apart give the same samples.
    double span = Math.min(Math.min(LONGEST_DELAY, 0.45 / spacing), MOST_STEPS * step);
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = (int) (-NEGATIVE_SHARE * span / step); i * step <= span; i++) {
      double value = misfit.applyAsDouble(i * step);
      if (value < least) {
        least = value;
        best = i * step;
      }
    }
    return new BrentOptimizer(1e-10, 1e-5 * step)
        .optimize(
            new MaxEval(200),
            new UnivariateObjectiveFunction(misfit::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(best - step, best + step, best))
        .getPoint();
  }

  static Complex without(double delay, Reflection trace, int index) {
    double phase = 4 * Math.PI * trace.frequency(index) * delay;
    return trace.s11(index).multiply(ComplexUtils.polar2Complex(1, phase));
  }

  private RealVector vector(Reflection trace, double delay) {
    double[] values = new double[(usesPhase ? 2 : 1) * trace.size()];
    for (int i = 0; i < trace.size(); i++) {
      if (usesPhase) {
        Complex s11 = without(delay, trace, i);
        values[2 * i] = s11.getReal();
        values[2 * i + 1] = s11.getImaginary();
      } else {
        values[i] = trace.magnitude(i);
      }
    }
    return new ArrayRealVector(values, false);
  }
}
