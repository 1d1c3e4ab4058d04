package org.temhorn.optimizer.spec;

import java.util.Locale;

/**
 * How far a workshop may be off, either way. The errors are independent and uniform.
 *
 * @param gap moves the upper plate along y
 * @param cut changes each plate's width by one amount everywhere
 * @param bend turns each plate's flare about the throat
 */
public record Tolerances(double gap, double cut, double bend) {

  /** Careful work by hand: 0.1 mm, 0.2 mm and 1°. */
  public static final Tolerances USUAL = new Tolerances(0.1e-3, 0.2e-3, Math.toRadians(1));

  /** One of the three, under the name that users write. */
  public enum Kind {
    GAP,
    CUT,
    BEND;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Tolerances {
    if (!(gap >= 0 && cut >= 0 && bend >= 0 && Double.isFinite(gap + cut + bend))) {
      throw new IllegalArgumentException("a tolerance must be 0 or more, and finite");
    }
  }

  public double of(Kind kind) {
    return switch (kind) {
      case GAP -> gap;
      case CUT -> cut;
      case BEND -> bend;
    };
  }
}
