package org.temhorn.physics.internal.algebra;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.temhorn.physics.response.NumericalFailureException;

/** EJML, for machines where OpenBLAS does not load. A symmetric matrix reads the same by rows. */
final class JavaAlgebra implements DenseAlgebra {
  @Override
  public Factors factor(double[] matrix, int size) {
    LUDecompositionAlt_ZDRM factors = new LUDecompositionAlt_ZDRM();
    if (!factors.decompose(wrap(matrix.clone(), size)) || !(factors.quality() > 0)) {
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

  private static ZMatrixRMaj wrap(double[] data, int size) {
    ZMatrixRMaj wrapped = new ZMatrixRMaj(0, 0);
    wrapped.data = data;
    wrapped.numRows = size;
    wrapped.numCols = size;
    return wrapped;
  }
}
