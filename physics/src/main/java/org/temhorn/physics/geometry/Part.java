package org.temhorn.physics.geometry;

/** The surfaces of an assembly. */
public enum Part {
  UPPER_PLATE,
  LOWER_PLATE,
  /** The strip of an ideal port, or the ring of a connector's dielectric. */
  PORT,
  PIN,
  FLANGE,
  /** The outside of the connector's body and of the cable. */
  CABLE
}
