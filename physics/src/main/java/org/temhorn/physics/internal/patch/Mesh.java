package org.temhorn.physics.internal.patch;

import java.util.List;
import java.util.stream.Stream;

/** One side of an antenna: its sheets and its bodies. No current crosses an edge in no seam. */
public record Mesh(
    List<Patch> patches, List<Seam> seams, BodyMesh bodies, Port port, Symmetry symmetry) {
  public Mesh {
    patches = List.copyOf(patches);
    seams = List.copyOf(seams);
  }

  /** All that can hold charge: the patches, and then the bodies' faces. */
  public List<Patch> surfaces() {
    return Stream.concat(patches.stream(), bodies.faces().stream()).toList();
  }

  public long unknowns() {
    long unknowns = bodies.unknowns();
    for (Patch patch : patches) {
      long t = patch.t().order();
      long v = patch.v().order();
      unknowns += (t - 1) * v + t * (v - 1);
    }
    for (Seam seam : seams) {
      unknowns += seam.out().side().along(patches.get(seam.out().patch())).order();
    }
    return unknowns;
  }

  /** No two points of the antenna lie much farther apart. */
  public double diameter() {
    List<Vec3> corners =
        surfaces().stream()
            .flatMap(patch -> List.of(patch.from(), patch.to()).stream())
            .flatMap(curve -> List.of(curve.at(0), curve.at(0.5), curve.at(1)).stream())
            .toList();
    double diameter = 0;
    for (Vec3 corner : corners) {
      Vec3 image = symmetry.reflect(symmetry.images() - 1, corner);
      for (Vec3 other : corners) {
        diameter = Math.max(diameter, image.distanceTo(other));
      }
    }
    return diameter;
  }

  /** The antenna facing the other way: its image in the plane of this z. */
  public Mesh mirroredIn(double z) {
    return new Mesh(
        patches.stream().map(p -> p.mirroredIn(z)).toList(),
        seams,
        bodies.mirroredIn(z),
        port,
        symmetry);
  }

  /** The same unknowns, with the Gauss rules that slopes need. */
  public Mesh withRulesForSlopes() {
    return new Mesh(
        patches.stream().map(Patch::withRuleForSlopes).toList(), seams, bodies, port, symmetry);
  }
}
