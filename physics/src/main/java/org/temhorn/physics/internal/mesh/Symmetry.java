package org.temhorn.physics.internal.mesh;

/** Which part of the horn is meshed. Images in the planes x = 0 and y = 0 stand for the rest. */
public enum Symmetry {
  /** A magnetic wall at x = 0 and an electric wall at y = 0. */
  QUARTER(true, true),
  /** The magnetic wall alone: both plates, as an unbalanced feed needs. */
  HALF(true, false),
  WHOLE(false, false);

  private final boolean mirrorsX;
  private final boolean mirrorsY;

  Symmetry(boolean mirrorsX, boolean mirrorsY) {
    this.mirrorsX = mirrorsX;
    this.mirrorsY = mirrorsY;
  }

  public int copiesInX() {
    return mirrorsX ? 2 : 1;
  }

  public int copiesInY() {
    return mirrorsY ? 2 : 1;
  }
}
