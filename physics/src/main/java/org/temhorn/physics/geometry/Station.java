package org.temhorn.physics.geometry;

/** One cross-section: its place on the boresight, the plates' separation and their width. */
public record Station(double z, double gap, double width) {
  public Station {
    if (!Double.isFinite(z + gap + width) || gap <= 0 || width <= 0) {
      throw new IllegalArgumentException("a station needs a finite z and a positive gap and width");
    }
  }

  /** The distance to another station along the plate's centre line. */
  public double pathTo(Station other) {
    double rise = (other.gap - gap) / 2;
    double run = other.z - z;
    return Math.sqrt(rise * rise + run * run);
  }

  /** The cross-section a fraction of the way to another station. */
  public Station toward(Station other, double fraction) {
    return new Station(
        z + fraction * (other.z - z),
        gap + fraction * (other.gap - gap),
        width + fraction * (other.width - width));
  }
}
