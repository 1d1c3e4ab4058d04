package org.temhorn.physics.response;

import java.util.List;

/** The current on a horn at one frequency with 1 W incident, and the fields that it makes. */
public interface SurfaceCurrents {
  double frequency();

  /** r E exp(jkr) far off in a direction of unit length, in volts, with r from the origin. */
  FieldVector farField(double x, double y, double z);

  /**
   * The electric field at a point, in volts a metre. It holds from a quarter wave off the metal.
   */
  FieldVector nearField(double x, double y, double z);

  /** The whole surface. */
  List<CurrentFacet> facets();
}
