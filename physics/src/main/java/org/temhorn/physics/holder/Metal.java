package org.temhorn.physics.holder;

import java.util.Locale;

/** What sheet is made of. All are solved as perfect conductors. */
public enum Metal {
  BRASS,
  COPPER,
  TINPLATE,
  ALUMINIUM;

  /** The name that users write. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
