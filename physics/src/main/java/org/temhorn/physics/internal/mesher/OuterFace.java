package org.temhorn.physics.internal.mesher;

import java.util.List;
import java.util.Optional;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** Carries points and curves from a thick plate's inner face to its outer one. */
final class OuterFace {
  /** A set-back fades out over this many times its own size. */
  private static final double REACH = 3;

  private final Profile inner;
  private final List<PlateRow> outer;

  /** How far the outer face's first edge slides along the plate, beyond where its rows put it. */
  private final double setBack;

  /** Where a through connector meets the plate, and its radius. */
  private record Joint(double place, double radius) {}

  private final Optional<Joint> axis;

  /**
   * @param leastRun along z, from the inner face's first edge to the outer one's
   */
  OuterFace(Assembly assembly, PlateSide side, double leastRun) {
    inner = new Profile(assembly.plate(side));
    outer = assembly.outerFace(side).rows();
    axis =
        assembly
            .connector()
            .flatMap(
                connector ->
                    connector.mount() instanceof Mount.Through through
                        ? Optional.of(
                            new Joint(
                                inner.placeOf(through.z()),
                                (side == PlateSide.UPPER
                                        ? connector.pinDiameter()
                                        : connector.bodyDiameter())
                                    / 2))
                        : Optional.empty());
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
    double slide = shift.dot(heading);
    double kept = axis.isPresent() ? keptBeside(axis.get(), place, piece) : 1;
    double faded = setBack > 0 ? Math.max(0, setBack - place / REACH) : 0;
    return point.plus(shift).plus(heading.times(faded - (1 - kept) * slide));
  }

  /**
   * The share of a mitre's slide along the plate that a point keeps. Within the connector's radius
   * it keeps none, so that the hole stays round the axis.
   */
  private double keptBeside(Joint hole, double place, int piece) {
    double beyond = Math.abs(place - hole.place) - hole.radius;
    double near = inner.place(place > hole.place ? piece : piece + 1);
    double far = inner.place(place > hole.place ? piece + 1 : piece);
    if (beyond <= 0) {
      return 0;
    }
    boolean reachesHole = (near - hole.place) * Math.signum(place - hole.place) < hole.radius;
    return reachesHole ? beyond / (Math.abs(far - hole.place) - hole.radius) : 1;
  }

  private Vec3 shift(int row) {
    return Profile.corner(outer.get(row)).minus(Profile.corner(inner.row(row)));
  }
}
