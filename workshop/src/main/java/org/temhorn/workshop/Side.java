package org.temhorn.workshop;

import java.util.Locale;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Plate;

/** Which of the two plates. */
enum Side {
  UPPER,
  LOWER;

  Plate of(Assembly assembly) {
    return this == UPPER ? assembly.upper() : assembly.lower();
  }

  /** The sign of y on the plate's outer face, at the feed. */
  int outward() {
    return this == UPPER ? 1 : -1;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
