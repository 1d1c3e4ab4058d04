package org.temhorn.optimizer.spec;

import java.util.Locale;

/** How a flared plate ends: cut off at the aperture, or rolled outward and back. */
public enum Edge {
  PLAIN,
  ROLLED;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
