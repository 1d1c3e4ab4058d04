package org.temhorn.physics.internal.moments;

import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.mesh.Mesh;
import org.temhorn.physics.internal.mesh.Row;
import org.temhorn.physics.internal.mesh.Shape;

/** The singular integrals, found once for a mesh and added at every frequency. */
final class NearCorrection {
  /** Rows closer than this many cell sizes need more than four points a cell. */
  private static final double NEAR = 0.9;

  private static final int SHAPE_PAIRS = 16;

  private final Mesh mesh;

  // By test cell, then by source cell from the start of the test cell's row.
  private final float[][] scalar;
  private final float[][] vector;
  private final float[][] sawtooth;

  NearCorrection(Mesh mesh, int threads) {
    this.mesh = mesh;
    scalar = new float[mesh.cells()][];
    vector = new float[mesh.cells()][];
    sawtooth = new float[mesh.cells()][];
    Parallel.forEach(threads, mesh.rows().size(), this::correctRow);
  }

  /** Between the unit charges of this cell and of each near one, from the start of its row. */
  float[] scalar(int cell) {
    return scalar[cell];
  }

  /** The term in k² between two shapes; the source cell is counted as in {@link #scalar}. */
  float vector(float wavenumberSquared, int cell, Shape shape, int sourceCell, Shape other) {
    float ofSawtooth = shape.isLengthwise() && other.isLengthwise() ? wavenumberSquared : 0;
    return vector[cell][slot(shape, sourceCell, other)] + ofSawtooth * sawtooth[cell][sourceCell];
  }

  private static int slot(Shape shape, int sourceCell, Shape other) {
    return SHAPE_PAIRS * sourceCell + 4 * shape.index() + other.index();
  }

  private void correctRow(int row) {
    int last = mesh.rows().size() - 1;
    while (!isNear(row, last, false)) {
      last--;
    }
    int reach = mesh.firstCell(last + 1) - mesh.firstCell(row);
    for (int cell = mesh.firstCell(row); cell < mesh.firstCell(row + 1); cell++) {
      scalar[cell] = new float[reach];
      sawtooth[cell] = new float[reach];
      vector[cell] = new float[SHAPE_PAIRS * reach];
    }
    for (int source = row; source <= last; source++) {
      for (int image = 0; image < mesh.symmetry().copiesInY(); image++) {
        if (isNear(row, source, image == 1)) {
          correctPair(row, source, image == 1);
        }
      }
    }
  }

  private boolean isNear(int row, int source, boolean mirrored) {
    Row one = mesh.rows().get(row);
    Row other = mesh.rows().get(source);
    return LengthwiseRule.Span.of(one, false).distanceTo(LengthwiseRule.Span.of(other, mirrored))
        < NEAR * Math.max(one.cellSize(), other.cellSize());
  }

  private void correctPair(int row, int source, boolean mirrored) {
    Row test = mesh.rows().get(row);
    Row other = mesh.rows().get(source);
    RowPairMoments moments =
        new RowPairMoments(test, other, row == source, mirrored, mesh.symmetry());
    for (int i = 0; i < test.cells(); i++) {
      int cell = mesh.firstCell(row) + i;
      for (int j = 0; j < other.cells(); j++) {
        int sourceCell = mesh.firstCell(source) + j;
        int offset = sourceCell - mesh.firstCell(row);
        scalar[cell][offset] += (float) moments.scalar(i, j);
        sawtooth[cell][offset] += (float) moments.sawtooth(i, j);
        for (int pair = 0; pair < SHAPE_PAIRS; pair++) {
          Shape shape = Shape.ALL.get(pair / 4);
          Shape second = Shape.ALL.get(pair % 4);
          double[] x = mesh.sideways(shape, cell);
          vector[cell][slot(shape, offset, second)] +=
              (float) moments.vector(i, shape, x, j, second, mesh.sideways(second, sourceCell));
        }
      }
    }
  }
}
