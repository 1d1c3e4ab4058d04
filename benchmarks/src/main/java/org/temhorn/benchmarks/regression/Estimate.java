package org.temhorn.benchmarks.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/** A positive quantity, such as a time or a ratio of times, with its 95% confidence interval. */
record Estimate(double value, double low, double high) {
  private static final double CONFIDENCE = 0.95;
  private static final int SAMPLES_PER_TRIMMED = 5;

  /**
   * The geometric mean without the highest and the lowest fifth, so that one JVM with unlucky
   * compilation decides nothing. The interval is Tukey and McLaughlin's, from the Winsorized
   * variance; below five samples it is Student's, and for one sample it is unbounded.
   */
  static Estimate of(List<Double> samples) {
    double[] logs = samples.stream().mapToDouble(Math::log).sorted().toArray();
    int count = logs.length;
    int trimmed = count / SAMPLES_PER_TRIMMED;
    int kept = count - 2 * trimmed;
    double mean = StatUtils.mean(logs, trimmed, kept);
    double reach = Double.POSITIVE_INFINITY;
    if (kept > 1) {
      Arrays.fill(logs, 0, trimmed, logs[trimmed]);
      Arrays.fill(logs, count - trimmed, count, logs[count - trimmed - 1]);
      double error = Math.sqrt(StatUtils.variance(logs) * (count - 1) / (kept * (kept - 1.0)));
      reach =
          error * new TDistribution(kept - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    }
    return new Estimate(Math.exp(mean), Math.exp(mean - reach), Math.exp(mean + reach));
  }

  /** Of the ratios of samples that were taken in pairs. */
  static Estimate ofRatios(List<Double> numerators, List<Double> denominators) {
    return of(
        IntStream.range(0, numerators.size())
            .mapToObj(i -> numerators.get(i) / denominators.get(i))
            .toList());
  }
}
