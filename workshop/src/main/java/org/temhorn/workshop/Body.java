package org.temhorn.workshop;

import org.temhorn.physics.geometry.Loft;

/**
 * A piece of plastic other than the print that holds the plates.
 *
 * @param name that of its file, in our own words
 * @param loft in metres
 */
record Body(String name, Loft loft) {
  static final String LENS = "lens";

  boolean isLens() {
    return name.equals(LENS);
  }
}
