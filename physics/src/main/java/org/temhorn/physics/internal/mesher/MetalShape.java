package org.temhorn.physics.internal.mesher;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.Vec3;

/** How far a point lies from an assembly's metal, by its true rows and not by its patches. */
final class MetalShape {
  /** A drilled body's square hole lies within this many radii of the axis. */
  private static final double HOLE_REACH = 1.3;

  private final Assembly assembly;
  private final List<Profile> inner;
  private final List<Profile> outer;

  MetalShape(Assembly assembly) {
    this.assembly = assembly;
    inner = List.of(new Profile(assembly.upper()), new Profile(assembly.lower()));
    outer =
        assembly.thickness() == 0
            ? inner
            : Stream.of(PlateSide.values())
                .map(side -> new Profile(assembly.outerFace(side)))
                .toList();
  }

  /** The round metal of a through connector at some height: its pin, or its cable. */
  record Rod(double z, double radius) {
    double axisDistance(Vec3 point) {
      return Math.hypot(point.x(), point.z() - z);
    }
  }

  /** In the side view, from a plate's metal, with its half-width there. */
  Profile.Nearest nearest(PlateSide side, Vec3 point) {
    Profile.Nearest face =
        inner.get(side == PlateSide.UPPER ? 0 : 1).nearestTo(point.z(), point.y());
    if (assembly.thickness() == 0) {
      return face;
    }
    double behind =
        outer.get(side == PlateSide.UPPER ? 0 : 1).nearestTo(point.z(), point.y()).distance();
    double distance = Math.max(0, (face.distance() + behind - assembly.thickness()) / 2);
    return new Profile.Nearest(face.place(), distance, face.halfWidth());
  }

  /** How far a point lies behind a plate's inner face, in the side view; negative in the gap. */
  double depth(PlateSide side, Vec3 point) {
    Profile face = inner.get(side == PlateSide.UPPER ? 0 : 1);
    double place = face.nearestTo(point.z(), point.y()).place();
    Vec3 offset = point.minus(Profile.corner(face.at(place)));
    return side.outward() * offset.cross(face.heading(face.pieceAt(place))).x();
  }

  /** The depths of a plate's one or two faces. */
  double[] faceDepths() {
    return DoubleStream.of(0, assembly.thickness()).distinct().toArray();
  }

  boolean touches(PlateSide side, Vec3 point) {
    Profile.Nearest plate = nearest(side, point);
    return Math.max(plate.distance(), point.x() - plate.halfWidth()) <= Dielectric.TOUCHING;
  }

  boolean touchesPlate(Vec3 point) {
    return touches(PlateSide.UPPER, point) || touches(PlateSide.LOWER, point);
  }

  /** How far the surface of this part may lie from a body's point that touches it. */
  double reachOf(Patch patch, Vec3 point, boolean isDrilled) {
    return Dielectric.TOUCHING
        + (isDrilled && patch.part().filter(p -> p == Part.PIN || p == Part.CABLE).isPresent()
            ? rodAt(point.y()).map(rod -> (HOLE_REACH - 1) * rod.radius).orElse(0.0)
            : 0);
  }

  /** From the nearest line at which the field is singular: a plate's outline, or the connector. */
  double edgeDistance(Vec3 point) {
    double least =
        rodAt(point.y())
            .map(rod -> Math.abs(rod.axisDistance(point) - rod.radius))
            .orElse(Double.POSITIVE_INFINITY);
    for (PlateSide side : PlateSide.values()) {
      Profile.Nearest plate = nearest(side, point);
      least = Math.min(least, Math.hypot(plate.distance(), point.x() - plate.halfWidth()));
      for (PlateRow end : List.of(assembly.plate(side).first(), assembly.plate(side).last())) {
        double aside = Math.max(0, point.x() - end.width() / 2);
        least = Math.min(least, new Vec3(aside, point.y() - end.y(), point.z() - end.z()).norm());
      }
    }
    return least;
  }

  /** The distance over which the wave between the plates changes: the gap, and more outside it. */
  double fieldScale(Vec3 point) {
    double scale = 0;
    for (Profile plate : inner) {
      Profile.Nearest nearest = plate.nearestTo(point.z(), point.y());
      scale += Math.hypot(nearest.distance(), Math.max(0, point.x() - nearest.halfWidth()));
    }
    return scale;
  }

  Optional<Rod> rodAt(double y) {
    if (assembly.connector().isEmpty()
        || !(assembly.connector().get().mount() instanceof Mount.Through through)) {
      return Optional.empty();
    }
    Connector connector = assembly.connector().get();
    double tip = inner.get(0).at(inner.get(0).placeOf(through.z())).y();
    double face = inner.get(1).at(inner.get(1).placeOf(through.z())).y();
    return y > tip || y < face - connector.cable()
        ? Optional.empty()
        : Optional.of(
            new Rod(
                through.z(), (y > face ? connector.pinDiameter() : connector.bodyDiameter()) / 2));
  }
}
