package org.temhorn.optimizer.result;

import org.temhorn.optimizer.spec.Requirement;

/**
 * How one horn does against one requirement.
 *
 * @param value the figure where it comes closest to the limit, or goes furthest beyond it
 * @param uncertainty the solver's estimated error in that value; 0 where there is no estimate
 */
public record Verdict(Requirement requirement, double value, double uncertainty) {
  /** How far inside the limit the value lies; negative outside. */
  public double margin() {
    return requirement.limit().margin(value);
  }

  /** Whether the margin covers the estimated error. */
  public boolean isMet() {
    // A fixed dimension equal to its limit must not fail by a rounding error.
    return margin() >= uncertainty - 1e-12 * Math.abs(value);
  }
}
