package org.temhorn.physics.geometry;

import java.util.Locale;

/** A series of 50 Ω coaxial connectors. */
public enum ConnectorType {
  SMA,
  N;

  /** In hertz: the highest frequency that makers rate the standard series for. */
  public double rating() {
    return this == SMA ? 18e9 : 11e9;
  }

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
