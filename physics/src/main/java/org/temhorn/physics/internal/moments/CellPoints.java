package org.temhorn.physics.internal.moments;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.GaussRule;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.Rib;
import org.temhorn.physics.internal.mesh.Row;
import org.temhorn.physics.internal.mesh.Shape;

/**
 * Four Gauss points in every cell, and each shape's current at them, laid out for {@link Lanes}.
 * One point a cell would radiate several percent more power than the port accepts.
 */
final class CellPoints {
  static final GaussRule RULE = GaussRule.of(2);
  static final int PER_CELL = 4;
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;

  private final float[][] positions;
  private final float[][][] currents;
  private final float[] charges;

  CellPoints(Mesh mesh, double wavenumber) {
    int count = PER_CELL * Lanes.padded(mesh.cells());
    positions = new float[3][count];
    currents = new float[Shape.ALL.size()][3][count];
    charges = new float[count];
    Arrays.fill(charges, 1f / PER_CELL);
    for (int index = 0; index < mesh.rows().size(); index++) {
      Row row = mesh.rows().get(index);
      double slope = slopeWeight(row, wavenumber);
      for (int cell = 0; cell < row.cells(); cell++) {
        place(mesh, row, cell, mesh.firstCell(index) + cell, slope);
      }
    }
  }

  static int index(int cell, int point) {
    return cell + 3 * (cell / Lanes.GROUP * Lanes.GROUP) + point * Lanes.GROUP;
  }

  /** By axis, then by point. */
  float[][] positions() {
    return positions;
  }

  /** The current along an axis at each point, times the area that the point stands for. */
  float[] current(Shape shape, int axis) {
    return currents[shape.index()][axis];
  }

  /** Each point's share of its cell's charge. */
  float[] charges() {
    return charges;
  }

  /**
   * Against a wave that turns κ radians along a cell, two points overrate the slope of a ramp by
   * κ²/90. Current and charge then disagree, and a long horn shows it as false power.
   */
  static double slopeWeight(Row row, double wavenumber) {
    double turn = wavenumber * row.start().distanceTo(row.end());
    return 1 - turn * turn / 90;
  }

  private void place(Mesh mesh, Row row, int cell, int number, double slope) {
    for (int point = 0; point < PER_CELL; point++) {
      double a = RULE.node(point / 2);
      double b = RULE.node(point % 2);
      int i = index(number, point);
      Rib rib = row.at(a);
      positions[X][i] = (float) (row.across(cell, b) * rib.halfWidth());
      positions[Y][i] = (float) rib.y();
      positions[Z][i] = (float) rib.z();
      for (Shape shape : Shape.ALL) {
        double[] c = mesh.sideways(shape, number);
        double along = shape.isLengthwise() ? 0.5 + slope * (a - 0.5) : a;
        current(shape, X)[i] =
            (float) ((c[0] + c[1] * along + (c[2] + c[3] * along) * b) / PER_CELL);
        if (shape.isLengthwise()) {
          current(shape, Y)[i] = (float) (shape.ramp(along) * row.rise() / PER_CELL);
          current(shape, Z)[i] = (float) (shape.ramp(along) * row.run() / PER_CELL);
        }
      }
    }
  }
}
