package org.temhorn.optimizer.internal.shape;

import java.util.DoubleSummaryStatistics;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;

/** A horn's shape as scoring needs it. An ideal horn keeps its stations, which are far cheaper. */
public sealed interface Geometry {
  Assembly assembly();

  /**
   * By how much the plates break the rules of cutting and bending, and the shape guard if it is on;
   * 0 if they keep them.
   */
  double breach(boolean guardsShape);

  /** Along the longer plate. */
  default double pathLength() {
    return Math.max(assembly().upper().pathLength(), assembly().lower().pathLength());
  }

  /** A figure whose source is the geometry. */
  default double size(Figure figure) {
    return figure.of(assembly());
  }

  /** A figure that has one value for a whole band. */
  default double across(Figure figure, AssemblyResponse response, Band band) {
    return figure.worst(assembly(), response, band);
  }

  static Geometry of(Assembly assembly) {
    return new Given(assembly);
  }

  /** Mirrored plates of plain metal at an ideal port. */
  record Ideal(Horn horn) implements Geometry {
    @Override
    public Assembly assembly() {
      return Assembly.of(horn);
    }

    @Override
    public double breach(boolean guardsShape) {
      return Math.max(0, -Buildability.margins(horn).least())
          + (guardsShape ? ShapeGuard.breach(assembly()) : 0);
    }

    @Override
    public double pathLength() {
      return horn.pathLength();
    }

    @Override
    public double size(Figure figure) {
      return switch (figure) {
        case LENGTH -> horn.length();
        case WIDTH -> horn.width();
        case HEIGHT -> horn.height();
        default -> figure.of(assembly());
      };
    }

    @Override
    public double across(Figure figure, AssemblyResponse response, Band band) {
      return figure.worst(horn, response.patterns(), band);
    }
  }

  /**
   * Any other horn that the search has drawn.
   *
   * @param rollFacets how many of a flared plate's last pieces are its roll
   */
  record Built(Assembly assembly, int rollFacets) implements Geometry {
    @Override
    public double breach(boolean guardsShape) {
      DoubleSummaryStatistics excesses = new DoubleSummaryStatistics();
      BuildRules.addExcesses(assembly, rollFacets, 0, (rule, excess) -> excesses.accept(excess));
      return Math.max(0, excesses.getMax()) + (guardsShape ? ShapeGuard.breach(assembly) : 0);
    }
  }

  /** A horn that the user brings, whose plates are not judged. */
  record Given(Assembly assembly) implements Geometry {
    @Override
    public double breach(boolean guardsShape) {
      return 0;
    }
  }
}
