package org.temhorn.physics.response;

/**
 * Directivity, as a power ratio, in one principal plane at even steps from boresight to 180°. In
 * the E-plane these angles lean toward +y, and {@link #opposite} holds the rest of the circle.
 */
public final class Cut {
  private final float[] directivity;
  private final float[] opposite;

  /** A symmetric cut. Keeps the array without copying it, so it must not change afterwards. */
  public Cut(float[] directivity) {
    this(directivity, directivity);
  }

  /**
   * A whole circle. Keeps the arrays without copying them, so they must not change afterwards.
   *
   * @param opposite from boresight to −180°, at the same steps
   */
  public Cut(float[] directivity, float[] opposite) {
    if (opposite.length != directivity.length) {
      throw new IllegalArgumentException("both halves of a cut need the same angles");
    }
    this.directivity = directivity;
    this.opposite = opposite;
  }

  /** Whether the cut was made as one half and its mirror image. */
  @SuppressWarnings("ReferenceEquality")
  public boolean isSymmetric() {
    return opposite == directivity;
  }

  /** The same circle, read from boresight toward negative angles. */
  public Cut opposite() {
    return isSymmetric() ? this : new Cut(opposite, directivity);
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

  /** The directivity at any angle within ±180°, by a cubic through the four nearest samples. */
  public double directivityAt(double angle) {
    if (angle < 0) {
      return opposite().directivityAt(-angle);
    }
    double place = angle / step();
    int index = Math.min((int) place, size() - 2);
    double t = place - index;
    double before = index > 0 ? directivity[index - 1] : opposite[1];
    double from = directivity[index];
    double to = directivity[index + 1];
    double after = index + 2 < size() ? directivity[index + 2] : opposite[index];
    double bend = (2 - t) * (before - 2 * from + to) + (1 + t) * (from - 2 * to + after);
    return Math.max(0, from + t * (to - from) - t * (1 - t) * bend / 6);
  }
}
