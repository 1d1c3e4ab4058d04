package org.temhorn.physics.internal.mesher;

import java.util.List;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** Carries points and curves from a thick plate's inner face to its outer one. */
final class OuterFace {
  /** A slide along the plate, such as a mitre's, fades out over this many times its own size. */
  private static final double REACH = 3;

  private final Profile inner;
  private final List<PlateRow> outer;

  /** How far the outer face's first edge slides along the plate, beyond where its rows put it. */
  private final double setBack;

  /**
   * @param leastRun along z, from the inner face's first edge to the outer one's
   */
  OuterFace(Assembly assembly, PlateSide side, double leastRun) {
    inner = new Profile(assembly.plate(side));
    outer = assembly.outerFace(side).rows();
    double lack = leastRun - (outer.get(0).z() - inner.row(0).z());
    setBack = lack > 0 ? Math.min(lack / inner.heading(0).z(), inner.length() / (2 * REACH)) : 0;
  }

  SpaceCurve of(SpaceCurve curve) {
    return SpaceCurve.through(curve.degree(), place -> of(curve.at(place)));
  }

  private Vec3 of(Vec3 point) {
    double place = inner.nearestTo(point.z(), point.y()).place();
    int piece = inner.pieceAt(place);
    double length = inner.place(piece + 1) - inner.place(piece);
    double past = place - inner.place(piece);
    Vec3 heading = inner.heading(piece);
    Vec3 shift = shift(piece).toward(shift(piece + 1), past / length);
    // Away from a bend, a point lies straight above its own, so that a hole stays round its axis.
    double slide =
        faded(shift(piece).dot(heading), past, length)
            + faded(shift(piece + 1).dot(heading), length - past, length)
            + faded(setBack, place, inner.length());
    return point.plus(shift).plus(heading.times(slide - shift.dot(heading)));
  }

  private static double faded(double slide, double distance, double room) {
    double reach = Math.min(room, REACH * Math.abs(slide));
    return distance < reach ? slide * (1 - distance / reach) : 0;
  }

  private Vec3 shift(int row) {
    return Profile.corner(outer.get(row)).minus(Profile.corner(inner.row(row)));
  }
}
