package org.temhorn.benchmarks.regression;

import java.time.Duration;

/**
 * How thoroughly to measure.
 *
 * @param rounds the fresh JVMs that every workload gets, on each revision
 * @param longRounds the same for a long workload, outside a comparison
 * @param measuring the least time that each JVM is measured for
 * @param budget after this, only a suspected slowdown gets more rounds
 */
record Pace(int rounds, int longRounds, Duration measuring, Duration budget) {
  static final Pace QUICK = new Pace(2, 1, Duration.ofMillis(400), Duration.ofSeconds(80));
  static final Pace FULL = new Pace(6, 2, Duration.ofMillis(1500), Duration.ofMinutes(15));
}
