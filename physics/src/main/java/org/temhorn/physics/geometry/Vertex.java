package org.temhorn.physics.geometry;

/** A corner of a dielectric body. */
public record Vertex(double x, double y, double z) {
  public Vertex {
    if (!Double.isFinite(x + y + z)) {
      throw new IllegalArgumentException("a corner needs a finite x, y and z");
    }
  }
}
