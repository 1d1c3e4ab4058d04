package org.temhorn.physics.geometry;

import java.util.Locale;

/** A series of 50 Ω coaxial connectors. */
public enum ConnectorType {
  SMA,
  N;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
