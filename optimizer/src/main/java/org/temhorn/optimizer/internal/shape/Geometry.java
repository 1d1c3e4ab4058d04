package org.temhorn.optimizer.internal.shape;

import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;

/** A horn's shape as scoring needs it. An ideal horn keeps its stations, which are far cheaper. */
public sealed interface Geometry {

  Assembly assembly();

  /** What the plates have left of each allowance for bending and cutting. */
  Buildability.Margins margins();

  /** Along the longer plate. */
  double pathLength();

  /** A figure whose source is the geometry. */
  double size(Figure figure);

  /** A figure that has one value for a whole band. */
  double across(Figure figure, AssemblyResponse response, Band band);

  /** A horn that the user brings, whose plates are not judged. */
  static Geometry of(Assembly assembly) {
    return new Built(assembly, new Buildability.Margins(1, 1, 1));
  }

  /** Mirrored plates of plain metal at an ideal port. */
  record Ideal(Horn horn) implements Geometry {
    @Override
    public Assembly assembly() {
      return Assembly.of(horn);
    }

    @Override
    public Buildability.Margins margins() {
      return Buildability.margins(horn);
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

  /** Any other horn. */
  record Built(Assembly assembly, Buildability.Margins margins) implements Geometry {
    @Override
    public double pathLength() {
      return Math.max(assembly.upper().pathLength(), assembly.lower().pathLength());
    }

    @Override
    public double size(Figure figure) {
      return figure.of(assembly);
    }

    @Override
    public double across(Figure figure, AssemblyResponse response, Band band) {
      return figure.worst(assembly, response, band);
    }
  }
}
