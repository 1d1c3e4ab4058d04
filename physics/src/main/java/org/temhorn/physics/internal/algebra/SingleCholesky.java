package org.temhorn.physics.internal.algebra;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

import org.apache.commons.math3.complex.Complex;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas;

/**
 * M = L Lᵀ for a complex symmetric M, in single precision and without pivoting: a quarter of the
 * time of LAPACK's LU in double precision. It may be inaccurate, so its user must check it.
 */
final class SingleCholesky implements AutoCloseable {
  /** Blocks up to this size are factored in Java. */
  private static final int LEAF = 24;

  private final int size;
  private final FloatPointer storage;

  /** A view that moves through the storage. A Java buffer would end at 2 GB. */
  private final FloatPointer cursor;

  private final FloatPointer one = new FloatPointer(1f, 0f);
  private final FloatPointer minusOne = new FloatPointer(-1f, 0f);

  /** Bring the diagonal to 1 in magnitude. */
  private final double[] scales;

  SingleCholesky(double[] matrix, int size) {
    this.size = size;
    scales = new double[size];
    for (int i = 0; i < size; i++) {
      int diagonal = 2 * (i * size + i);
      scales[i] = 1 / Math.sqrt(Math.hypot(matrix[diagonal], matrix[diagonal + 1]));
    }
    storage = new FloatPointer(2L * size * size);
    cursor = storage.getPointer(0);
    float[] column = new float[2 * size];
    for (int j = 0; j < size; j++) {
      for (int i = 2 * j; i < 2 * size; i++) {
        column[i] = (float) (matrix[2 * j * size + i] * scales[j] * scales[i / 2]);
      }
      diagonal(j).put(column, 2 * j, 2 * (size - j));
    }
    OpenBlasAlgebra.call(() -> factor(0, size));
  }

  /** Solves for any number of right-hand sides, laid end to end. */
  double[] solve(double[] rightHandSides) {
    int count = rightHandSides.length / (2 * size);
    // Small residuals would otherwise fall below single precision's range.
    double largest = Double.MIN_NORMAL;
    for (int i = 0; i < rightHandSides.length; i++) {
      largest = Math.max(largest, Math.abs(rightHandSides[i] * scales[i / 2 % size]));
    }
    float[] values = new float[rightHandSides.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (rightHandSides[i] * scales[i / 2 % size] / largest);
    }
    try (FloatPointer sides = new FloatPointer(values)) {
      OpenBlasAlgebra.call(() -> substitute(sides, count));
      sides.get(values);
    }
    double[] solutions = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      solutions[i] = values[i] * scales[i / 2 % size] * largest;
    }
    return solutions;
  }

  /** The length of a solution, with each unknown weighted by its own diagonal entry. */
  double norm(double[] solution) {
    double square = 0;
    for (int i = 0; i < solution.length; i++) {
      square += solution[i] * solution[i] / (scales[i / 2] * scales[i / 2]);
    }
    return Math.sqrt(square);
  }

  @Override
  public void close() {
    storage.close();
    one.close();
    minusOne.close();
  }

  private void substitute(FloatPointer sides, int count) {
    for (int transposed : new int[] {CblasNoTrans, CblasTrans}) {
      if (count == 1) {
        openblas.cblas_ctrsv(
            CblasColMajor, CblasLower, transposed, CblasNonUnit, size, storage, size, sides, 1);
      } else {
        divide(CblasLeft, transposed, size, count, storage, sides);
      }
    }
  }

  private void factor(int first, int count) {
    if (count <= LEAF) {
      factorLeaf(first, count);
      return;
    }
    int head = (count / 2 + 7) / 8 * 8;
    int rest = first + head;
    factor(first, head);
    divide(CblasRight, CblasTrans, count - head, head, at(first, first), at(rest, first));
    openblas.cblas_csyrk(
        CblasColMajor,
        CblasLower,
        CblasNoTrans,
        count - head,
        head,
        minusOne,
        at(rest, first),
        size,
        one,
        at(rest, rest),
        size);
    factor(rest, count - head);
  }

  private void divide(
      int side, int transposed, int rows, int columns, FloatPointer triangle, FloatPointer block) {
    openblas.cblas_ctrsm(
        CblasColMajor,
        side,
        CblasLower,
        transposed,
        CblasNonUnit,
        rows,
        columns,
        one,
        triangle,
        size,
        block,
        size);
  }

  private void factorLeaf(int first, int count) {
    float[][] columns = new float[count][2 * count];
    for (int j = 0; j < count; j++) {
      float[] column = columns[j];
      diagonal(first + j).get(column, 2 * j, 2 * (count - j));
      for (int k = 0; k < j; k++) {
        float[] done = columns[k];
        for (int i = 2 * j; i < 2 * count; i += 2) {
          column[i] -= done[i] * done[2 * j] - done[i + 1] * done[2 * j + 1];
          column[i + 1] -= done[i] * done[2 * j + 1] + done[i + 1] * done[2 * j];
        }
      }
      Complex inverse = new Complex(column[2 * j], column[2 * j + 1]).sqrt().reciprocal();
      for (int i = 2 * j; i < 2 * count; i += 2) {
        double real = column[i];
        column[i] = (float) (real * inverse.getReal() - column[i + 1] * inverse.getImaginary());
        column[i + 1] = (float) (real * inverse.getImaginary() + column[i + 1] * inverse.getReal());
      }
      diagonal(first + j).put(column, 2 * j, 2 * (count - j));
    }
  }

  private FloatPointer diagonal(int index) {
    return cursor.position(2L * index * (size + 1));
  }

  private FloatPointer at(int row, int column) {
    return storage.getPointer(2L * ((long) column * size + row));
  }
}
