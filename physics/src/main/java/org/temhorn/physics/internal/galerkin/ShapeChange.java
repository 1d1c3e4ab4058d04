package org.temhorn.physics.internal.galerkin;

import org.temhorn.physics.internal.patch.Vec3;

/** The same mesh on a slightly changed horn. */
public final class ShapeChange {
  private final Expansion changed;
  private final double[][] shifts;

  public ShapeChange(Expansion base, Expansion changed) {
    this.changed = changed;
    shifts = new double[3][base.nodes().count()];
    for (int node = 0; node < base.nodes().count(); node++) {
      Vec3 shift = changed.nodes().point(node).minus(base.nodes().point(node));
      for (int axis = 0; axis < 3; axis++) {
        shifts[axis][node] = shift.along(axis);
      }
    }
  }

  public Expansion changed() {
    return changed;
  }

  /** How far each node moves along an axis. */
  double[] shifts(int axis) {
    return shifts[axis];
  }

  double squareShift(int node) {
    return shifts[0][node] * shifts[0][node]
        + shifts[1][node] * shifts[1][node]
        + shifts[2][node] * shifts[2][node];
  }
}
