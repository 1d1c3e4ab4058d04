package org.temhorn.physics.internal.kernel;

/** Angles from boresight, evenly spaced and all short of 90°; their mirror images come free. */
public final class Directions {
  final float[] sines;
  final float[] cosines;

  /** The midpoints of this many equal steps. */
  public Directions(int lanes) {
    sines = new float[lanes];
    cosines = new float[lanes];
    for (int i = 0; i < lanes; i++) {
      sines[i] = (float) Math.sin(angle(i));
      cosines[i] = (float) Math.cos(angle(i));
    }
  }

  public int size() {
    return sines.length;
  }

  public double angle(int index) {
    return (index + 0.5) * Math.PI / 2 / sines.length;
  }
}
