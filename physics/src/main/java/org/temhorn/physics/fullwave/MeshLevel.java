package org.temhorn.physics.fullwave;

import java.util.Locale;
import org.temhorn.physics.internal.mesher.Resolution;

/** How finely the full-wave model meshes a horn. */
public enum MeshLevel {
  /** A few hundred unknowns for a usual horn: good enough to search on. */
  COARSE,
  /** The default. */
  STANDARD,
  /** For final figures. */
  FINE;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Resolution resolution() {
    return switch (this) {
      case COARSE -> Resolution.COARSE;
      case STANDARD -> Resolution.STANDARD;
      case FINE -> Resolution.FINE;
    };
  }
}
