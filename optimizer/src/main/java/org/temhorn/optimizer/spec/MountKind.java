package org.temhorn.optimizer.spec;

import java.util.Locale;

/** A way of mounting the connector that the search may choose. */
public enum MountKind {
  END,
  THROUGH;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
