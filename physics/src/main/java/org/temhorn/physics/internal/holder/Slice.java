package org.temhorn.physics.internal.holder;

import java.util.List;
import org.temhorn.physics.geometry.Loft;
import org.temhorn.physics.geometry.LoftSection;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.geometry.Vertex;

/** A rectangular section of a piece: a line in the side view, from x = near to x = far. */
public record Slice(SidePoint from, SidePoint to, double near, double far) {
  /** At one z, solid to the centre. */
  static Slice upright(double z, double fromY, double toY, double far) {
    return new Slice(new SidePoint(z, fromY), new SidePoint(z, toY), 0, far);
  }

  static Loft loft(List<Slice> slices, Material material) {
    return Loft.of(slices.stream().map(Slice::section).toList(), material);
  }

  public Slice across(double otherNear, double otherFar) {
    return new Slice(from, to, otherNear, otherFar);
  }

  public Slice toward(Slice next, double fraction) {
    return new Slice(
        from.toward(next.from, fraction),
        to.toward(next.to, fraction),
        near + fraction * (next.near - near),
        far + fraction * (next.far - far));
  }

  private LoftSection section() {
    return new LoftSection(
        List.of(
            new Vertex(near, from.y(), from.z()),
            new Vertex(far, from.y(), from.z()),
            new Vertex(far, to.y(), to.z()),
            new Vertex(near, to.y(), to.z())));
  }
}
