package org.temhorn.physics.internal.mesher;

import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Polar coordinates in a plane across a connector's axis. Angles run from 0 to π through +x.
 *
 * @param zero the direction of the angle 0
 * @param forward along the axis, from the cable toward the pin
 */
record CoaxialFrame(Vec3 centre, Vec3 zero, Vec3 forward) {
  CoaxialFrame advanced(double distance) {
    return new CoaxialFrame(centre.plus(forward.times(distance)), zero, forward);
  }

  Vec3 point(double alongZero, double x) {
    return centre.plus(zero.times(alongZero)).plus(Vec3.X.times(x));
  }

  double angleOf(Vec3 point) {
    return Math.atan2(point.x(), point.minus(centre).dot(zero));
  }

  SpaceCurve halfCircle(double radius) {
    return arc(radius, 0, Math.PI, 10);
  }

  /** An arc of less than a half circle. */
  SpaceCurve arc(double radius, double from, double to) {
    return arc(radius, from, to, 7);
  }

  private SpaceCurve arc(double radius, double from, double to, int degree) {
    return SpaceCurve.through(
        degree,
        place -> {
          double angle = from + place * (to - from);
          return point(radius * Math.cos(angle), radius * Math.sin(angle));
        });
  }
}
