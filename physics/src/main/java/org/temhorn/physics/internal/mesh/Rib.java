package org.temhorn.physics.internal.mesh;

import org.temhorn.physics.geometry.Station;

/** A straight line across the sheet, parallel to x. */
public record Rib(double y, double z, double halfWidth) {
  static Rib of(Station station) {
    return new Rib(station.gap() / 2, station.z(), station.width() / 2);
  }

  public Rib toward(Rib other, double fraction) {
    return new Rib(
        y + fraction * (other.y - y),
        z + fraction * (other.z - z),
        halfWidth + fraction * (other.halfWidth - halfWidth));
  }

  /** Measured in the plane x = 0. */
  public double distanceTo(Rib other) {
    double dy = other.y - y;
    double dz = other.z - z;
    return Math.sqrt(dy * dy + dz * dz);
  }

  /** The image in the plane y = 0. */
  public Rib mirrored() {
    return new Rib(-y, z, halfWidth);
  }
}
