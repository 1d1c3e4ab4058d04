package org.temhorn.workshop;

import static org.temhorn.workshop.Point.MM;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Vertex;

/** A dielectric body as a closed solid. */
final class LoftSolid {
  private LoftSolid() {}

  static Vector3D point(Vertex corner) {
    return new Vector3D(MM * corner.x(), MM * corner.y(), MM * corner.z());
  }

  /** At x ≥ 0. */
  static Solid half(Loft body) {
    List<List<Vector3D>> sections =
        body.sections().stream()
            .map(section -> section.corners().stream().map(LoftSolid::point).toList())
            .toList();
    Solid solid = new Solid();
    List<Vector3D> first = sections.get(0);
    solid.face(first.get(3), first.get(2), first.get(1), first.get(0));
    for (int i = 1; i < sections.size(); i++) {
      List<Vector3D> from = sections.get(i - 1);
      List<Vector3D> to = sections.get(i);
      for (int k = 0; k < 4; k++) {
        solid.face(from.get(k), from.get((k + 1) % 4), to.get((k + 1) % 4), to.get(k));
      }
    }
    solid.face(sections.get(sections.size() - 1));
    return solid.volume() > 0 ? solid : new Solid().add(solid, UnaryOperator.identity(), true);
  }

  /** One solid if a whole side of the half lies on x = 0; else the half and its image, apart. */
  static List<Solid> whole(Loft body) {
    Solid half = half(body);
    boolean isJoined =
        IntStream.range(0, 4)
            .anyMatch(
                k ->
                    body.sections().stream()
                        .allMatch(section -> isOnPlane(section, k) && isOnPlane(section, k + 1)));
    return isJoined
        ? List.of(half.withMirrorImage())
        : List.of(half, new Solid().add(half, Solid::mirrored, true));
  }

  private static boolean isOnPlane(LoftSection section, int corner) {
    return section.corners().get(corner % 4).x() == 0;
  }
}
