package org.temhorn.physics.taper;

import java.util.Locale;

/** The kinds of taper, under the names that users write. */
public enum TaperFamily {
  LINEAR,
  EXPONENTIAL,
  KLOPFENSTEIN,
  HECKEN,
  SPLINE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
