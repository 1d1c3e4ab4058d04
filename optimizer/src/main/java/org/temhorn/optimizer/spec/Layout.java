package org.temhorn.optimizer.spec;

import java.util.Locale;

/** Whether both plates flare, or one plate rises over a flat ground plate. */
public enum Layout {
  FULL,
  HALF;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
