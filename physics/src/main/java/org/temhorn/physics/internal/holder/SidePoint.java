package org.temhorn.physics.internal.holder;

import org.temhorn.physics.geometry.PlateRow;

/** A place in the horn's side view. */
public record SidePoint(double z, double y) {
  static SidePoint of(PlateRow row) {
    return new SidePoint(row.z(), row.y());
  }

  SidePoint plus(double run, double rise) {
    return new SidePoint(z + run, y + rise);
  }

  SidePoint toward(SidePoint other, double fraction) {
    return plus(fraction * (other.z - z), fraction * (other.y - y));
  }

  double distanceTo(SidePoint other) {
    return Math.hypot(other.z - z, other.y - y);
  }
}
