package org.temhorn.physics.geometry;

/** A straight piece of a side or top view, from (z1, y1) to (z2, y2). */
record Segment(double z1, double y1, double z2, double y2) {
  double distanceTo(double z, double y) {
    double run = z2 - z1;
    double rise = y2 - y1;
    double along = ((z - z1) * run + (y - y1) * rise) / (run * run + rise * rise);
    double fraction = Math.max(0, Math.min(1, along));
    double dz = z1 + fraction * run - z;
    double dy = y1 + fraction * rise - y;
    return Math.sqrt(dz * dz + dy * dy);
  }

  /** Whether the two cross, or come closer than the clearance. */
  boolean meets(Segment other, double clearance) {
    if (Math.max(z1, z2) + clearance < Math.min(other.z1, other.z2)
        || Math.max(other.z1, other.z2) + clearance < Math.min(z1, z2)
        || Math.max(y1, y2) + clearance < Math.min(other.y1, other.y2)
        || Math.max(other.y1, other.y2) + clearance < Math.min(y1, y2)) {
      return false;
    }
    return (separates(other) && other.separates(this))
        || Math.min(nearestEnd(other), other.nearestEnd(this)) < clearance;
  }

  private double nearestEnd(Segment other) {
    return Math.min(distanceTo(other.z1, other.y1), distanceTo(other.z2, other.y2));
  }

  private boolean separates(Segment other) {
    return side(other.z1, other.y1) * side(other.z2, other.y2) < 0;
  }

  private double side(double z, double y) {
    return (z2 - z1) * (y - y1) - (y2 - y1) * (z - z1);
  }
}
