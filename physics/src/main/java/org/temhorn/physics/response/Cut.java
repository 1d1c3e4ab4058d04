package org.temhorn.physics.response;

/** Directivity, as a power ratio, in one principal plane at even steps from boresight to 180°. */
public final class Cut {
  private final float[] directivity;

  /** Keeps the array without copying it, so it must not change afterwards. */
  public Cut(float[] directivity) {
    this.directivity = directivity;
  }

  public int size() {
    return directivity.length;
  }

  /** The angle between samples. */
  public double step() {
    return Math.PI / (directivity.length - 1);
  }

  public double directivity(int index) {
    return directivity[index];
  }

  /** The directivity at any angle, by a cubic through the four nearest samples. */
  public double directivityAt(double angle) {
    double place = angle / step();
    int index = Math.min((int) place, size() - 2);
    double t = place - index;
    double before = directivity[Math.abs(index - 1)];
    double from = directivity[index];
    double to = directivity[index + 1];
    double after = directivity[index + 2 < size() ? index + 2 : index];
    double bend = (2 - t) * (before - 2 * from + to) + (1 + t) * (from - 2 * to + after);
    return Math.max(0, from + t * (to - from) - t * (1 - t) * bend / 6);
  }
}
