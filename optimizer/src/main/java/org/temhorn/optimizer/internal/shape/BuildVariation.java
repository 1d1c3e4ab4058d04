package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Plate;

/**
 * One of a workshop's independent errors, as a copy of the horn that is slightly off.
 *
 * @param scale turns the change that this copy makes into that of the whole tolerance
 * @param draws how many independent errors add up to this one, each with an equal share
 */
public record BuildVariation(Tolerances.Kind kind, Assembly copy, double scale, int draws) {

  /** Small enough to be linear, and well above a solver's rounding. */
  private static final double SHARE = 0.1;

  /**
   * The gap, and each plate's cut and bend. A mirrored horn stays mirrored, so that it keeps its
   * speed: to first order, only the mean of its two plates' errors moves the match and the axis.
   */
  public static List<BuildVariation> of(Assembly drawn, Tolerances tolerances) {
    List<BuildVariation> variations = new ArrayList<>();
    for (Tolerances.Kind kind : Tolerances.Kind.values()) {
      double error = SHARE * tolerances.of(kind);
      if (error == 0) {
        continue;
      }
      Assembly both = errorOf(kind, error).applyTo(drawn);
      if (drawn.isMirrored()) {
        Plate upper = kind == Tolerances.Kind.GAP ? upperOf(drawn, error / 2) : both.upper();
        Assembly mirrored = drawn.withPlatesMoved(upper, upper.mirrored());
        variations.add(
            new BuildVariation(kind, mirrored, 1 / SHARE, kind == Tolerances.Kind.GAP ? 1 : 2));
        continue;
      }
      Stream.of(
              drawn.withPlatesMoved(both.upper(), drawn.lower()),
              drawn.withPlatesMoved(drawn.upper(), both.lower()))
          .filter(copy -> !copy.equals(drawn))
          .forEach(copy -> variations.add(new BuildVariation(kind, copy, 1 / SHARE, 1)));
    }
    return variations;
  }

  private static Plate upperOf(Assembly drawn, double lift) {
    return new BuildError(lift, 0, 0).applyTo(drawn).upper();
  }

  private static BuildError errorOf(Tolerances.Kind kind, double error) {
    return switch (kind) {
      case GAP -> new BuildError(error, 0, 0);
      case CUT -> new BuildError(0, error, 0);
      case BEND -> new BuildError(0, 0, error);
    };
  }
}
