package org.temhorn.physics.fullwave;

import java.util.Locale;
import org.temhorn.physics.internal.mesh.MeshDensity;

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

  MeshDensity density() {
    return switch (this) {
      case COARSE -> MeshDensity.COARSE;
      case STANDARD -> MeshDensity.STANDARD;
      case FINE -> MeshDensity.FINE;
    };
  }
}
