package org.temhorn.physics.internal.mesh;

import java.util.ArrayList;
import java.util.List;

/**
 * Rows of cells, and the unknown that drives each shape of each cell. An unknown is the current
 * through one inner side. Where two rows are cut differently, the side is the coarser row's, and
 * the finer cells share its current by their widths.
 */
public final class Mesh {
  private final List<Row> rows;
  private final Symmetry symmetry;
  private final int[] firstCells;
  private final int[][] unknownOf;
  private final float[][] shareOf;
  private final double[][][] sidewaysOf;
  private int unknowns;

  Mesh(List<Row> rows, Symmetry symmetry) {
    this.rows = List.copyOf(rows);
    this.symmetry = symmetry;
    firstCells = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      firstCells[row + 1] = firstCells[row] + rows.get(row).cells();
    }
    unknownOf = new int[Shape.ALL.size()][cells()];
    shareOf = new float[Shape.ALL.size()][cells()];
    sidewaysOf = new double[Shape.ALL.size()][cells()][];
    for (int row = 0; row < rows.size(); row++) {
      for (int cell = 0; cell < rows.get(row).cells(); cell++) {
        for (Shape shape : Shape.ALL) {
          sidewaysOf[shape.index()][firstCells[row] + cell] = shape.sideways(rows.get(row), cell);
        }
      }
      if (row > 0 || symmetry.copiesInY() == 2) {
        joinToPrevious(row);
      }
      for (int cell = firstCells[row] + 1; cell < firstCells[row + 1]; cell++) {
        assign(Shape.OUTER, cell - 1, unknowns, 1);
        assign(Shape.INNER, cell, unknowns++, 1);
      }
    }
  }

  public List<Row> rows() {
    return rows;
  }

  public Symmetry symmetry() {
    return symmetry;
  }

  public int unknowns() {
    return unknowns;
  }

  public int cells() {
    return firstCells[rows.size()];
  }

  /** Cells are numbered row by row; one past the last row gives their count. */
  public int firstCell(int row) {
    return firstCells[row];
  }

  /** Meaningless where the {@link #share} is zero. */
  public int unknown(Shape shape, int cell) {
    return unknownOf[shape.index()][cell];
  }

  /** The part of its unknown that a shape carries: none at a free edge. */
  public float share(Shape shape, int cell) {
    return shareOf[shape.index()][cell];
  }

  /** A shape's current along x times the Jacobian, as the coefficients of 1, a, b and ab. */
  public double[] sideways(Shape shape, int cell) {
    return sidewaysOf[shape.index()][cell];
  }

  /** No two points of the horn are further apart. */
  public double diameter() {
    List<Rib> ribs = new ArrayList<>(List.of(rows.get(0).start()));
    rows.forEach(row -> ribs.add(row.end()));
    double square = 0;
    for (Rib one : ribs) {
      for (Rib other : ribs) {
        double dx = one.halfWidth() + other.halfWidth();
        double dy = Math.abs(one.y()) + Math.abs(other.y());
        double dz = one.z() - other.z();
        square = Math.max(square, dx * dx + dy * dy + dz * dz);
      }
    }
    return Math.sqrt(square);
  }

  /** The first row joins its own image. */
  private void joinToPrevious(int row) {
    Row after = rows.get(row);
    Row before = rows.get(Math.max(row - 1, 0));
    Row coarser = before.cells() < after.cells() ? before : after;
    spread(Shape.ENTERING, row, coarser);
    if (row > 0) {
      spread(Shape.LEAVING, row - 1, coarser);
    }
    unknowns += coarser.cells();
  }

  private void spread(Shape shape, int index, Row coarser) {
    Row row = rows.get(index);
    int side = 0;
    for (int cell = 0; cell < row.cells(); cell++) {
      while (coarser.cut(side + 1) < row.across(cell, 0.5)) {
        side++;
      }
      double share =
          (row.cut(cell + 1) - row.cut(cell)) / (coarser.cut(side + 1) - coarser.cut(side));
      assign(shape, firstCells[index] + cell, unknowns + side, share);
    }
  }

  private void assign(Shape shape, int cell, int unknown, double share) {
    unknownOf[shape.index()][cell] = unknown;
    shareOf[shape.index()][cell] = (float) share;
  }
}
