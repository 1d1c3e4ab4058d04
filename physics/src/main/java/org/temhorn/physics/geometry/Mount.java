package org.temhorn.physics.geometry;

/** How a connector meets the plates. */
public sealed interface Mount {
  /** The name that users write. */
  String key();

  /**
   * The face lies in the plane of the lower plate's first row, and the axis runs along z at the
   * height of the upper plate's first row.
   */
  record End() implements Mount {
    @Override
    public String key() {
      return "end";
    }
  }

  /** The axis runs along y at this z: the lower plate is the face, and the pin crosses the gap. */
  record Through(double z) implements Mount {
    public Through {
      if (!Double.isFinite(z)) {
        throw new IllegalArgumentException("a through connector needs a finite z");
      }
    }

    @Override
    public String key() {
      return "through";
    }
  }
}
