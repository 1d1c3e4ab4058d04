package org.temhorn.physics.internal.patch;

import java.util.List;

/** The patches of one side of an antenna. No current crosses an edge that is in no seam. */
public record Mesh(List<Patch> patches, List<Seam> seams, Port port, Symmetry symmetry) {
  public Mesh {
    patches = List.copyOf(patches);
    seams = List.copyOf(seams);
  }

  public long unknowns() {
    long unknowns = 0;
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
        patches.stream()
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
    return new Mesh(patches.stream().map(p -> p.mirroredIn(z)).toList(), seams, port, symmetry);
  }

  /** The same unknowns, with a longer Gauss rule along each curved patch. */
  public Mesh withMoreNodesAlongCurves() {
    return new Mesh(
        patches.stream().map(Patch::withOneMoreNodeIfCurved).toList(), seams, port, symmetry);
  }
}
