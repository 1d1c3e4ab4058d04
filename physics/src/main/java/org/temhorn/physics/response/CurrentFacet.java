package org.temhorn.physics.response;

import java.util.List;
import org.temhorn.physics.geometry.Part;

/**
 * A small piece of an assembly's surface, for drawing.
 *
 * @param corners four, in order round it; two may coincide
 * @param density the rms current on both faces together, in amperes a metre for 1 W incident
 */
public record CurrentFacet(Part part, List<Corner> corners, double density) {
  /** A point in space. */
  public record Corner(double x, double y, double z) {}

  public CurrentFacet {
    corners = List.copyOf(corners);
  }
}
