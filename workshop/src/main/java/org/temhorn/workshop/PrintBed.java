package org.temhorn.workshop;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Lays a print's left and right halves out for a slicer, each on the flat face that joins them. */
final class PrintBed {
  /** In millimetres, between two parts. */
  private static final double SPACING = 5;

  private PrintBed() {}

  /** Each half at x ≥ 0 goes in a row with its mirror image. The bed is z = 0. */
  static Solid of(List<Solid> halves) {
    Solid bed = new Solid();
    double filled = 0;
    for (Solid half : halves) {
      DoubleSummaryStatistics along =
          half.vertices().stream().mapToDouble(Vector3D::getZ).summaryStatistics();
      DoubleSummaryStatistics up =
          half.vertices().stream().mapToDouble(Vector3D::getY).summaryStatistics();
      double left = SPACING / 2 - along.getMin();
      double row = filled - up.getMin();
      bed.add(half, at -> new Vector3D(at.getZ() + left, at.getY() + row, at.getX()), true);
      bed.add(half, at -> new Vector3D(-at.getZ() - left, at.getY() + row, at.getX()), false);
      filled += up.getMax() - up.getMin() + SPACING;
    }
    return bed;
  }
}
