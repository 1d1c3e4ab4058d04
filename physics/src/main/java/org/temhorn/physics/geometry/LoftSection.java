package org.temhorn.physics.geometry;

import java.util.List;

/** A cross-section of a body's half at x ≥ 0: four corners, in order round it. */
public record LoftSection(List<Vertex> corners) {
  public LoftSection {
    corners = List.copyOf(corners);
    if (corners.size() != 4) {
      throw new IllegalArgumentException("a section needs four corners, not " + corners.size());
    }
  }

  /** The rectangle at this z that reaches from x = 0 to half the width. */
  public static LoftSection rectangle(double z, double width, double bottom, double top) {
    return between(new PlateRow(z, bottom, width), new PlateRow(z, top, width));
  }

  /** The strip from one line across the horn to another. */
  static LoftSection between(PlateRow one, PlateRow other) {
    return new LoftSection(
        List.of(
            new Vertex(0, one.y(), one.z()),
            new Vertex(one.width() / 2, one.y(), one.z()),
            new Vertex(other.width() / 2, other.y(), other.z()),
            new Vertex(0, other.y(), other.z())));
  }
}
