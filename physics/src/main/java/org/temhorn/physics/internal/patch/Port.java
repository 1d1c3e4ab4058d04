package org.temhorn.physics.internal.patch;

import org.temhorn.physics.geometry.Connector;

/** The patch on which 1 V is impressed, with the upper plate positive. */
public sealed interface Port {
  int patch();

  /**
   * A uniform field along v.
   *
   * @param volts the part of the port's voltage that falls across this patch
   */
  record Gap(int patch, double volts) implements Port {}

  /** The coaxial line's own field on the ring of its dielectric, whose t runs outward. */
  record Coaxial(int patch, Connector connector) implements Port {}
}
