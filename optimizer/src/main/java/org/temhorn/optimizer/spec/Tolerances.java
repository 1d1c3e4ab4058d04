package org.temhorn.optimizer.spec;

import java.util.Locale;

/**
 * How far a workshop may be off, either way. The errors are independent and uniform.
 *
 * @param gap moves the upper plate along y
 * @param cut changes each plate's width by one amount everywhere
 * @param bend turns each plate's flare about the throat
 * @param profile bows each flare by one and by two half sine waves, together at most this much
 * @param permittivity the share by which each material's εr − 1 may be off
 * @param film the share by which each film's resistance may be off
 */
public record Tolerances(
    double gap, double cut, double bend, double profile, double permittivity, double film) {

  /** Careful work by hand: 0.1 mm, 0.2 mm and 1°. */
  public static final Tolerances USUAL = new Tolerances(0.1e-3, 0.2e-3, Math.toRadians(1));

  /** The same with a build method, which adds 0.3 mm, 5% and 10%. */
  public static final Tolerances USUAL_WITH_METHOD =
      new Tolerances(USUAL.gap, USUAL.cut, USUAL.bend, 0.3e-3, 0.05, 0.1);

  /** One of them, under the name that users write. */
  public enum Kind {
    GAP,
    CUT,
    BEND,
    PROFILE,
    PERMITTIVITY,
    FILM;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Tolerances {
    if (!(gap >= 0 && cut >= 0 && bend >= 0 && profile >= 0 && permittivity >= 0 && film >= 0)
        || !Double.isFinite(gap + cut + bend + profile + permittivity + film)) {
      throw new IllegalArgumentException("a tolerance must be 0 or more, and finite");
    }
  }

  /** With the profile and the materials exact. */
  public Tolerances(double gap, double cut, double bend) {
    this(gap, cut, bend, 0, 0, 0);
  }

  public double of(Kind kind) {
    return switch (kind) {
      case GAP -> gap;
      case CUT -> cut;
      case BEND -> bend;
      case PROFILE -> profile;
      case PERMITTIVITY -> permittivity;
      case FILM -> film;
    };
  }
}
