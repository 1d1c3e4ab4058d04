package org.temhorn.physics.internal.mesher;

import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/** A point of a patch, by its parameters. */
record PatchPoint(Patch patch, double t, double v) {
  private static final int SAMPLES = 4;
  private static final int MOST_STEPS = 12;

  /** By Gauss–Newton steps from line to line of the patch, from the nearest of a few. */
  static PatchPoint nearest(Patch patch, Vec3 point) {
    double along = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < SAMPLES; i++) {
      double place = (i + 0.5) / SAMPLES;
      Vec3 start = patch.from().at(place);
      Vec3 span = patch.to().at(place).minus(start);
      double distance = start.plus(span.times(foot(point.minus(start), span))).distanceTo(point);
      along = distance < least ? place : along;
      least = Math.min(least, distance);
    }
    double across = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      Vec3 start = patch.from().at(along);
      Vec3 span = patch.to().at(along).minus(start);
      across = foot(point.minus(start), span);
      Vec3 slope = patch.from().slope(along).toward(patch.to().slope(along), across);
      if (across > 0 && across < 1) {
        slope = slope.minus(span.times(slope.dot(span) / span.dot(span)));
      }
      double move =
          point.minus(start.plus(span.times(across))).dot(slope) / (slope.dot(slope) + 1e-30);
      double next = Math.max(0, Math.min(1, along + Math.max(-0.25, Math.min(0.25, move))));
      if (Math.abs(next - along) < 1e-10) {
        break;
      }
      along = next;
    }
    return new PatchPoint(
        patch, patch.t().grading().parameter(across), patch.v().grading().parameter(along));
  }

  Vec3 point() {
    return patch.point(t, v);
  }

  /** Of unit length. It is taken just inside the patch, whose tangents may vanish at an edge. */
  Vec3 normal() {
    double atT = Math.max(1e-3, Math.min(1 - 1e-3, t));
    double atV = Math.max(1e-3, Math.min(1 - 1e-3, v));
    Vec3 normal = patch.tangentT(atT, atV).cross(patch.tangentV(atT, atV));
    return normal.times(1 / normal.norm());
  }

  private static double foot(Vec3 offset, Vec3 span) {
    return Math.max(0, Math.min(1, offset.dot(span) / (span.dot(span) + 1e-30)));
  }
}
