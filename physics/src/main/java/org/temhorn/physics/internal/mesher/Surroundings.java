package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Vec3;

/** How much the plastic beside a plate slows the wave on it, which then needs more terms. */
final class Surroundings {
  /** The depths at which the field beside a plate is sampled, in radians of a free wave. */
  private static final double[] DEPTHS = {0.03, 0.2, 0.6};

  private final Assembly assembly;
  private final double wavenumber;
  private final List<LoftShape> shapes = new ArrayList<>();

  Surroundings(Assembly assembly, double wavenumber) {
    this.assembly = assembly;
    this.wavenumber = wavenumber;
  }

  /** The effective index of refraction between two places of a plate; 1 in air. */
  double index(Profile plate, Profile other, double from, double to) {
    if (assembly.dielectrics().isEmpty()) {
      return 1;
    }
    double sum = 0;
    for (int i = 0; i < 9; i++) {
      double place = from + (to - from) * (i % 3 + 0.5) / 3;
      PlateRow row = plate.at(place);
      Vec3 point = new Vec3(row.width() / 2 * (i - i % 3 + 1.5) / 9, row.y(), row.z());
      Vec3 heading = plate.heading(plate.pieceAt(place));
      Vec3 outward =
          new Vec3(0, heading.z(), -heading.y())
              .times(Math.signum(plate.row(0).y() - other.row(0).y()));
      double gap = other.nearestTo(row).distance();
      double inner = 0;
      double outer = 0;
      for (double depth : DEPTHS) {
        inner += susceptibility(point.minus(outward.times(Math.min(gap / 2, depth / wavenumber))));
        outer +=
            susceptibility(point.plus(outward.times(assembly.thickness() + depth / wavenumber)));
      }
      // Where the gap is narrow, the field is all on its side.
      sum += Math.max(inner, (inner + outer) / 2) / DEPTHS.length;
    }
    return Math.sqrt(1 + sum / 9);
  }

  private double susceptibility(Vec3 point) {
    if (shapes.isEmpty()) {
      assembly.lofts().forEach(loft -> shapes.add(LoftShape.of(loft)));
    }
    for (int i = 0; i < shapes.size(); i++) {
      if (shapes.get(i).contains(point)) {
        return assembly.dielectrics().get(i).material().permittivity() - 1;
      }
    }
    return 0;
  }
}
