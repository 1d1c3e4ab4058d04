package org.temhorn.physics.geometry;

import java.util.List;
import java.util.stream.IntStream;

/** Tells whether the plane y = 0 mirrors a set of bodies. */
final class BodySymmetry {
  private static final double SAME = 1e-9;

  private BodySymmetry() {}

  /** Each body must be its own image or another's, section by section. */
  static boolean isMirrored(List<Loft> bodies) {
    return bodies.stream().allMatch(one -> bodies.stream().anyMatch(other -> mirrors(one, other)));
  }

  private static boolean mirrors(Loft one, Loft other) {
    List<LoftSection> own = one.sections();
    List<LoftSection> image = other.sections();
    int last = own.size() - 1;
    return one.material().permittivity() == other.material().permittivity()
        && one.material().lossTangent() == other.material().lossTangent()
        && own.size() == image.size()
        && (IntStream.rangeClosed(0, last).allMatch(i -> mirrors(own.get(i), image.get(i)))
            || IntStream.rangeClosed(0, last)
                .allMatch(i -> mirrors(own.get(i), image.get(last - i))));
  }

  private static boolean mirrors(LoftSection one, LoftSection other) {
    return one.corners().stream()
        .allMatch(corner -> other.corners().stream().anyMatch(image -> mirrors(corner, image)));
  }

  private static boolean mirrors(Vertex one, Vertex other) {
    return Math.abs(one.x() - other.x())
            + Math.abs(one.y() + other.y())
            + Math.abs(one.z() - other.z())
        < SAME;
  }
}
