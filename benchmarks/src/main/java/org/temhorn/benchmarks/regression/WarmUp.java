package org.temhorn.benchmarks.regression;

/**
 * Decides when a JVM has reached its steady speed. It goes by work done and processor time, which a
 * busy machine does not stretch.
 */
final class WarmUp {
  /** HotSpot fully optimizes a method without loops only after 5,000 profiled calls. */
  private static final long ENOUGH_OPERATIONS = 8000;

  /** Operations too slow to reach that count spend their time in loops, which compile sooner. */
  private static final double ENOUGH_SECONDS = 3;

  private static final double MOST_SECONDS = 15;
  private static final double WINDOW_SECONDS = 0.15;
  private static final double QUIET_SHARE = 0.1;

  private long operations;
  private double windowStart;
  private double compilingBefore;

  /**
   * Takes an iteration's operations, and the JVM's total seconds on processors and in compiling.
   */
  boolean isOverAfter(long moreOperations, double running, double compiling) {
    operations += moreOperations;
    double window = running - windowStart;
    if (window < WINDOW_SECONDS) {
      return false;
    }
    boolean quiet = compiling - compilingBefore < QUIET_SHARE * window;
    windowStart = running;
    compilingBefore = compiling;
    return (quiet && (operations >= ENOUGH_OPERATIONS || running >= ENOUGH_SECONDS))
        || running >= MOST_SECONDS;
  }
}
