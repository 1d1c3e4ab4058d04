package org.temhorn.physics.internal.patch;

/**
 * The mirrors that complete a mesh: a magnetic wall at x = 0, and perhaps an electric one at y = 0.
 *
 * <p>Images and parities are both sets of mirrors, as bits: 1 for x and 2 for y. A quantity changes
 * its sign in each mirror of its parity.
 */
public enum Symmetry {
  HALF(2),
  QUARTER(4);

  private final int images;

  Symmetry(int images) {
    this.images = images;
  }

  /** The copies of the mesh, counting itself as image 0; also the number of parities. */
  public int images() {
    return images;
  }

  public int chargeParity() {
    return this == QUARTER ? 2 : 0;
  }

  /** Of the current's component along an axis. */
  public int currentParity(int axis) {
    return chargeParity() ^ coordinateParity(axis);
  }

  public int coordinateParity(int axis) {
    return (1 << axis) & (images - 1);
  }

  public static int sign(int image, int parity) {
    return 1 - 2 * (Integer.bitCount(image & parity) & 1);
  }

  public Vec3 reflect(int image, Vec3 point) {
    return new Vec3(sign(image, 1) * point.x(), sign(image, 2) * point.y(), point.z());
  }
}
