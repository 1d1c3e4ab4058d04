package org.temhorn.physics.internal.algebra;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.temhorn.physics.response.NumericalFailureException;

/** EJML, for machines where OpenBLAS does not load. A symmetric matrix reads the same by rows. */
final class JavaAlgebra implements DenseAlgebra {
  @Override
  public Factors factor(double[] matrix, int size) {
    LUDecompositionAlt_ZDRM factors = new LUDecompositionAlt_ZDRM();
    if (!factors.decompose(wrap(matrix.clone(), size, size)) || hasZeroPivot(factors.getLU())) {
      throw new NumericalFailureException("the moment matrix is singular");
    }
    return rightHandSides -> {
      double[] solutions = new double[rightHandSides.length];
      for (int start = 0; start < solutions.length; start += 2 * size) {
        double[] one = Arrays.copyOfRange(rightHandSides, start, start + 2 * size);
        factors._solveVectorInternal(one);
        System.arraycopy(one, 0, solutions, start, one.length);
      }
      return solutions;
    };
  }

  @Override
  public double[] project(double[] matrix, int size, double[] basis, int columns) {
    ZMatrixRMaj transposed = new ZMatrixRMaj(columns, size);
    for (int i = 0; i < columns * size; i++) {
      transposed.data[2 * i] = basis[i];
    }
    ZMatrixRMaj half = new ZMatrixRMaj(columns, size);
    ZMatrixRMaj projected = new ZMatrixRMaj(columns, columns);
    CommonOps_ZDRM.mult(transposed, wrap(matrix, size, size), half);
    CommonOps_ZDRM.multTransB(half, transposed, projected);
    return projected.data;
  }

  private static boolean hasZeroPivot(ZMatrixRMaj factors) {
    return IntStream.range(0, factors.numRows)
        .anyMatch(i -> factors.getReal(i, i) == 0 && factors.getImag(i, i) == 0);
  }

  private static ZMatrixRMaj wrap(double[] data, int rows, int columns) {
    ZMatrixRMaj wrapped = new ZMatrixRMaj(0, 0);
    wrapped.data = data;
    wrapped.numRows = rows;
    wrapped.numCols = columns;
    return wrapped;
  }
}
