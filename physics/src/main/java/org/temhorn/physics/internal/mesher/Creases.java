package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Finds the rows at which patches must end: folds, corners of the outline and steps in resistance.
 * Between them one polynomial follows the plate, however many rows describe it.
 */
final class Creases {
  /** A turn below this, in radians, is rounding. */
  private static final double STRAIGHT = 1e-7;

  private final Profile plate;
  private final double[] gaps;
  private final Resolution resolution;
  private final double wavenumber;

  private record Misfit(int row, double overTolerance) {}

  private Creases(Profile plate, Profile other, MeshBuilder mesh) {
    this.plate = plate;
    resolution = mesh.resolution();
    wavenumber = mesh.wavenumber();
    gaps = new double[plate.rows()];
    for (int i = 0; i < gaps.length; i++) {
      gaps[i] = turns(i) ? other.nearestTo(plate.row(i)).distance() : Double.NaN;
    }
  }

  /** In order, with the first row and the last. */
  static List<Integer> of(Profile plate, Profile other, MeshBuilder mesh) {
    return new Creases(plate, other, mesh).find();
  }

  private List<Integer> find() {
    TreeSet<Integer> steps = new TreeSet<>(List.of(0, plate.rows() - 1));
    for (int i = 1; i < plate.rows() - 1; i++) {
      if (plate.row(i).sheetResistance() != plate.row(i - 1).sheetResistance()) {
        steps.add(i);
      }
    }
    return between(
        steps,
        (first, last) -> {
          Misfit misfit = worstMisfit(first, last);
          return misfit.overTolerance > 1 ? OptionalInt.of(misfit.row) : OptionalInt.empty();
        });
  }

  /**
   * Adds rows to those given until one polynomial fits between each two.
   *
   * @param misfit between two rows, the row that fits worst, if it fits too badly
   */
  static List<Integer> between(
      NavigableSet<Integer> steps, BiFunction<Integer, Integer, OptionalInt> misfit) {
    List<Integer> creases = new ArrayList<>(steps);
    for (int i = 1; i < creases.size(); ) {
      OptionalInt worst = misfit.apply(creases.get(i - 1), creases.get(i));
      if (worst.isPresent()) {
        creases.add(i, worst.getAsInt());
      } else {
        i++;
      }
    }
    // A split beside a corner becomes needless once the corner itself is found.
    for (int i = creases.size() - 2; i > 0; i--) {
      if (!steps.contains(creases.get(i))
          && misfit.apply(creases.get(i - 1), creases.get(i + 1)).isEmpty()) {
        creases.remove(i);
      }
    }
    return creases;
  }

  private Misfit worstMisfit(int first, int last) {
    double from = plate.place(first);
    double to = plate.place(last);
    boolean isRamp =
        SteepRamp.steepness(plate.row(first), plate.row(last)) > SteepRamp.LEAST_STEEPNESS;
    SpaceCurve edge =
        isRamp
            ? SpaceCurve.line(Profile.corner(plate.row(first)), Profile.corner(plate.row(last)))
            : plate.edge(from, to);
    Misfit worst = new Misfit(first, 0);
    for (int i = first + 1; i < last; i++) {
      if (Double.isNaN(gaps[i])) {
        continue;
      }
      Vec3 atRow = error(edge, from, to, plate.place(i));
      // A smooth curve passes inside each corner and outside each facet, which cancels here.
      Vec3 mean =
          atRow
              .plus(error(edge, from, to, (plate.place(i - 1) + plate.place(i)) / 2))
              .plus(error(edge, from, to, (plate.place(i) + plate.place(i + 1)) / 2))
              .times(1.0 / 3);
      double overTolerance =
          Math.max(
              relative(atRow, i) / resolution.shapeTolerance(),
              relative(mean, i) / resolution.meanTolerance());
      if (overTolerance > worst.overTolerance) {
        worst = new Misfit(i, overTolerance);
      }
    }
    return worst;
  }

  private Vec3 error(SpaceCurve edge, double from, double to, double place) {
    return edge.at((place - from) / (to - from)).minus(Profile.corner(plate.at(place)));
  }

  /** Sideways against the half-width, and upward against the gap. */
  private double relative(Vec3 error, int row) {
    double sideways =
        Math.abs(error.x()) / Math.min(plate.row(row).width() / 2, Math.PI / wavenumber);
    return Math.max(
        sideways, Math.hypot(error.y(), error.z()) / Math.min(gaps[row], Math.PI / wavenumber));
  }

  private boolean turns(int row) {
    if (row == 0 || row == plate.rows() - 1) {
      return false;
    }
    Vec3 here = Profile.corner(plate.row(row));
    Vec3 in = here.minus(Profile.corner(plate.row(row - 1)));
    Vec3 out = Profile.corner(plate.row(row + 1)).minus(here);
    return in.cross(out).norm() > STRAIGHT * in.dot(out);
  }
}
