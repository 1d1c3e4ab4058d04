package org.temhorn.physics.response;

import java.util.Locale;

/** The three models, under the names that users write. */
public enum ModelKind {
  APERTURE,
  FAST,
  FULL_WAVE;

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
