package org.temhorn.benchmarks.regression;

/** What a ratio of times, the new over the old, says of a change. */
enum Verdict {
  SLOWER("SLOWER"),
  FASTER("faster"),
  NO_SLOWDOWN("no slowdown"),
  UNCLEAR("unclear");

  /** Builds of the same code can differ by this much, through layout and alignment alone. */
  private static final double NEGLIGIBLE = 1.05;

  /** A slowdown of this size must be ruled out before a benchmark passes. */
  private static final double SERIOUS = 1.15;

  /** Verdicts are sought after every pair, so a few that agree by chance must not convict. */
  private static final int PAIRS_TO_CONVICT = 5;

  private final String words;

  Verdict(String words) {
    this.words = words;
  }

  static Verdict of(Estimate ratio, int pairs) {
    if (ratio.low() > NEGLIGIBLE) {
      return pairs >= PAIRS_TO_CONVICT ? SLOWER : UNCLEAR;
    }
    if (ratio.high() < 1 / NEGLIGIBLE) {
      return FASTER;
    }
    return ratio.high() < SERIOUS ? NO_SLOWDOWN : UNCLEAR;
  }

  /** Whether a ratio of times leans toward a slowdown. */
  static boolean isSuspect(double ratio) {
    return ratio > (NEGLIGIBLE + SERIOUS) / 2;
  }

  String words() {
    return words;
  }
}
