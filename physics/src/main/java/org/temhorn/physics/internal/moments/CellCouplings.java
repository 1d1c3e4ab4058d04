package org.temhorn.physics.internal.moments;

import java.util.Arrays;
import org.temhorn.physics.internal.mesh.Shape;
import org.temhorn.physics.internal.mesh.Symmetry;

/**
 * The regular integrals from one test cell to a block of source cells and their images, by four
 * points in each. It holds its own scratch space, so each thread needs one.
 */
final class CellCouplings {
  /** Source cells handled at once: few enough to keep the scratch space in the nearest caches. */
  static final int BLOCK = 64;

  static final int REAL = 0;
  static final int IMAGINARY = 1;

  private static final int POINTS = CellPoints.PER_CELL * BLOCK;

  /** For current along each axis, its sign in the source and in its images in x, in y and both. */
  private static final float[][] IMAGE_SIGNS = {{1, -1, -1, 1}, {1, 1, 1, 1}, {1, 1, -1, -1}};

  private final Lanes lanes;
  private final CellPoints points;
  private final Symmetry symmetry;
  private final float[] point = new float[3];
  private final float[] weights = new float[CellPoints.PER_CELL];
  private final float[] distances = new float[POINTS];
  private final float[] tested = new float[POINTS];
  private final float[][][] byImage = new float[2][4][POINTS];
  private final float[][][][] byAxis = new float[2][3][CellPoints.PER_CELL][POINTS];
  private final float[][][][] vector = new float[2][4][4][BLOCK];
  private final float[][] scalar = new float[2][BLOCK];

  CellCouplings(Lanes lanes, CellPoints points, Symmetry symmetry) {
    this.lanes = lanes;
    this.points = points;
    this.symmetry = symmetry;
  }

  /** The first source cell and their count are whole groups. */
  void compute(double wavenumber, int cell, int first, int cells) {
    for (int i = 0; i < CellPoints.PER_CELL; i++) {
      greenFunctions(wavenumber, cell, i, first, cells);
    }
    for (int part = REAL; part <= IMAGINARY; part++) {
      for (Shape shape : Shape.ALL) {
        testCurrent(part, shape, cell, first, cells);
      }
      // Charge has the same images as current along z.
      test(byAxis[part][CellPoints.Z], points.charges(), cell, cells);
      Arrays.fill(scalar[part], 0);
      lanes.addByCell(tested, points.charges(), 0, cells, scalar[part]);
    }
  }

  /** ∫∫ f · f′ exp(−jkR)/R for each source cell. */
  float[] vector(int part, Shape shape, Shape source) {
    return vector[part][shape.index()][source.index()];
  }

  /** The same between unit charges. */
  float[] scalar(int part) {
    return scalar[part];
  }

  private void greenFunctions(double wavenumber, int cell, int testPoint, int first, int cells) {
    int count = CellPoints.PER_CELL * cells;
    int offset = CellPoints.PER_CELL * first;
    int index = CellPoints.index(cell, testPoint);
    float[][] positions = points.positions();
    point[CellPoints.Z] = positions[CellPoints.Z][index];
    for (int inY = 0; inY < symmetry.copiesInY(); inY++) {
      for (int inX = 0; inX < symmetry.copiesInX(); inX++) {
        point[CellPoints.X] = (1 - 2 * inX) * positions[CellPoints.X][index];
        point[CellPoints.Y] = (1 - 2 * inY) * positions[CellPoints.Y][index];
        float[] real = byImage[REAL][2 * inY + inX];
        float[] imaginary = byImage[IMAGINARY][2 * inY + inX];
        lanes.distances(point, positions, offset, count, distances);
        lanes.phasors((float) (-wavenumber / (2 * Math.PI)), distances, count, real, imaginary);
        lanes.divide(real, imaginary, distances, count);
      }
    }
    if (cell >= first && cell < first + cells) {
      // The near correction supplies a point's static effect on itself.
      byImage[REAL][0][index - offset] = 0;
    }
    for (int part = REAL; part <= IMAGINARY; part++) {
      for (int axis = 0; axis < 3; axis++) {
        lanes.blend(byImage[part], IMAGE_SIGNS[axis], count, byAxis[part][axis][testPoint]);
      }
    }
  }

  private void testCurrent(int part, Shape shape, int cell, int first, int cells) {
    for (float[] sums : vector[part][shape.index()]) {
      Arrays.fill(sums, 0);
    }
    int offset = CellPoints.PER_CELL * first;
    for (int axis = 0; axis < (shape.isLengthwise() ? 3 : 1); axis++) {
      test(byAxis[part][axis], points.current(shape, axis), cell, cells);
      for (int i = 0; i < (axis == CellPoints.X ? 4 : 2); i++) {
        Shape source = Shape.ALL.get(i);
        lanes.addByCell(
            tested, points.current(source, axis), offset, cells, vector(part, shape, source));
      }
    }
  }

  private void test(float[][] byTestPoint, float[] density, int cell, int cells) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = density[CellPoints.index(cell, i)];
    }
    lanes.blend(byTestPoint, weights, CellPoints.PER_CELL * cells, tested);
  }
}
