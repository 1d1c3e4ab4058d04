package org.temhorn.physics.geometry;

import java.util.Locale;

/** One of an assembly's two plates. */
public enum PlateSide {
  UPPER,
  LOWER;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The sign of y on the side of this plate that faces away from the gap. */
  public int outward() {
    return this == UPPER ? 1 : -1;
  }
}
