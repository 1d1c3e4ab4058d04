package org.temhorn.optimizer.internal.sqp;

import java.util.function.IntToDoubleFunction;

/**
 * The objective plus each group's weighted violation. Once every weight exceeds its multiplier, the
 * merit's minimum is the problem's (Han and Mangasarian's exact penalty).
 *
 * @param negligible a violation that is only rounding
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Merit(double[] weights, double negligible) {
  /** A constraint that costs more than this much of the objective counts as impossible. */
  static final double HEAVIEST = 100;

  double of(double[] levels) {
    double merit = levels[MinimaxProblem.OBJECTIVE];
    for (int group = 1; group < levels.length; group++) {
      merit += weights[group] * excess(levels[group]);
    }
    return merit;
  }

  /** Their sum, weighted as they are once nothing else counts. */
  double violation(double[] levels) {
    return (heaviest().of(levels) - levels[MinimaxProblem.OBJECTIVE]) / HEAVIEST;
  }

  Merit heaviest() {
    return with(group -> Math.max(weights[group], HEAVIEST));
  }

  /** Twice as heavy for each group that is violated, up to the heaviest. */
  Merit heavierFor(double[] levels) {
    return with(
        group ->
            excess(levels[group]) > 0 && weights[group] < HEAVIEST
                ? Math.min(2 * weights[group], HEAVIEST)
                : weights[group]);
  }

  private double excess(double level) {
    return Math.max(0, level - negligible);
  }

  private Merit with(IntToDoubleFunction weight) {
    double[] other = weights.clone();
    for (int group = 1; group < other.length; group++) {
      other[group] = weight.applyAsDouble(group);
    }
    return new Merit(other, negligible);
  }
}
