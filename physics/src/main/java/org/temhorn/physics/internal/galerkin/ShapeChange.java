package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.patch.Vec3;

/** The same mesh on a slightly changed horn. */
public final class ShapeChange {
  private final Expansion changed;
  private final Vec3[] shifts;

  public ShapeChange(Expansion base, Expansion changed) {
    this.changed = changed;
    shifts = new Vec3[base.nodes().count()];
    for (int node = 0; node < shifts.length; node++) {
      shifts[node] = changed.nodes().point(node).minus(base.nodes().point(node));
    }
  }

  public Expansion changed() {
    return changed;
  }

  Vec3 shift(int node) {
    return shifts[node];
  }
}
