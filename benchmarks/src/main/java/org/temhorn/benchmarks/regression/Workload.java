package org.temhorn.benchmarks.regression;

/** One row of the suite. */
sealed interface Workload permits Microbenchmark, WholeCommand {
  String label();

  /** Whether this is only here to measure a speed-up against. */
  boolean isYardstick();

  /** Whether it takes too long for a quick run or a comparison, unless it is asked for. */
  boolean isLong();
}
