package org.temhorn.optimizer.internal.genome;

import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;

/** What the required sizes leave of a search's ranges. */
public final class SizeLimits {

  /** Keeps a dimension on the right side of its limit after rounding. */
  static final double INSIDE = 1e-9;

  private SizeLimits() {}

  /** The search's range of lengths, within any that is required. */
  public static Range lengths(AssemblySpec spec) {
    Range required = allowed(spec, Figure.LENGTH);
    return narrowed(spec.search().length(), required.low(), required.high());
  }

  /**
   * The search's whole range, unless the spec fixes the length. A polish keeps a required length as
   * a constraint, to learn its price.
   */
  public static Range lengthsToPolish(AssemblySpec spec) {
    Range narrowed = lengths(spec);
    return narrowed.isFixed() ? narrowed : spec.search().length();
  }

  /** Of the plates' length, width or height, which can be no more than the overall one. */
  static Range allowed(AssemblySpec spec, Figure size) {
    Figure overall =
        size == Figure.LENGTH
            ? Figure.OVERALL_LENGTH
            : size == Figure.WIDTH ? Figure.OVERALL_WIDTH : Figure.OVERALL_HEIGHT;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (Condition condition : spec.conditions()) {
      Requirement requirement = condition.requirement();
      if (requirement.figure() == size && requirement.limit().high() > 0) {
        low = Math.max(low, requirement.limit().low());
        high = Math.min(high, requirement.limit().high());
      } else if (requirement.figure() == overall && requirement.limit().high() > 0) {
        high = Math.min(high, requirement.limit().high());
      }
    }
    return low * (1 + INSIDE) < high * (1 - INSIDE)
        ? new Range(low * (1 + INSIDE), high * (1 - INSIDE))
        : new Range(high, high);
  }

  /** The part of a range between two limits; its nearest end if they miss it. */
  static Range narrowed(Range range, double low, double high) {
    double top = clamp(high, range.low(), range.high());
    return new Range(clamp(low, range.low(), top), top);
  }

  static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(value, high));
  }
}
