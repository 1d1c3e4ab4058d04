package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Plate;

/**
 * One of a workshop's independent errors.
 *
 * @param built gives the horn with this error at a share of its tolerance, from −1 to 1
 * @param smallShare one that is small enough to be linear, and well above a solver's rounding
 * @param draws how many independent errors this one is the mean of
 */
public record BuildVariation(
    Tolerances.Kind kind, DoubleFunction<Assembly> built, double smallShare, int draws) {
  /** Of the usual tolerance. */
  private static final double SMALL = 0.1;

  /** The horn as drawn, with the rows that its errors need. */
  public static Assembly baseOf(Assembly drawn, Tolerances tolerances) {
    return tolerances.profile() > 0 ? BuildError.withRowsToBow(drawn) : drawn;
  }

  /**
   * Each error that changes a {@link #baseOf base}. A mirrored horn stays mirrored, so that it
   * keeps its speed: to first order, only the mean of its two plates' errors moves the match and
   * the axis.
   */
  public static List<BuildVariation> of(Assembly drawn, Tolerances tolerances) {
    List<BuildVariation> variations = new ArrayList<>();
    for (Tolerances.Kind kind : Tolerances.Kind.values()) {
      double tolerance = tolerances.of(kind);
      double small = SMALL * Math.min(1, Tolerances.USUAL_WITH_METHOD.of(kind) / tolerance);
      for (DoubleFunction<BuildError> error :
          tolerance > 0 ? errorsOf(kind) : List.<DoubleFunction<BuildError>>of()) {
        DoubleFunction<Assembly> both = share -> error.apply(share * tolerance).applyTo(drawn);
        if (kind == Tolerances.Kind.GAP && drawn.isMirrored()) {
          variations.add(
              new BuildVariation(
                  kind, share -> mirrored(drawn, both.apply(share / 2).upper()), small, 1));
        } else if (kind == Tolerances.Kind.GAP
            || kind == Tolerances.Kind.PERMITTIVITY
            || kind == Tolerances.Kind.FILM) {
          variations.add(new BuildVariation(kind, both, small, 1));
        } else if (drawn.isMirrored()) {
          variations.add(new BuildVariation(kind, both, small, 2));
        } else {
          variations.add(
              new BuildVariation(
                  kind,
                  share -> drawn.withPlatesMoved(both.apply(share).upper(), drawn.lower()),
                  small,
                  1));
          variations.add(
              new BuildVariation(
                  kind,
                  share -> drawn.withPlatesMoved(drawn.upper(), both.apply(share).lower()),
                  small,
                  1));
        }
      }
    }
    return variations.stream().filter(each -> !each.slightlyOff().equals(drawn)).toList();
  }

  /** The copy that gives its slopes. */
  public Assembly slightlyOff() {
    return built.apply(smallShare);
  }

  private static Assembly mirrored(Assembly drawn, Plate upper) {
    return drawn.withPlatesMoved(upper, upper.mirrored());
  }

  /** A profile's two waves each take half of its tolerance. */
  private static List<DoubleFunction<BuildError>> errorsOf(Tolerances.Kind kind) {
    return switch (kind) {
      case GAP -> List.of(error -> new BuildError(error, 0, 0));
      case CUT -> List.of(error -> new BuildError(0, error, 0));
      case BEND -> List.of(error -> new BuildError(0, 0, error));
      case PROFILE ->
          List.of(
              error -> bowed(new BuildError.Bow(error / 2, 0)),
              error -> bowed(new BuildError.Bow(0, error / 2)));
      case PERMITTIVITY -> List.of(BuildError.NONE::withPermittivity);
      case FILM -> List.of(BuildError.NONE::withFilm);
    };
  }

  private static BuildError bowed(BuildError.Bow bow) {
    return BuildError.NONE.withProfile(bow, bow);
  }
}
