package org.temhorn.physics.internal.moments;

import org.ejml.data.CMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_CDRM;

/** EJML's LU, for machines where OpenBLAS does not load. */
final class JavaSolver implements DenseSolver {
  @Override
  public float[] solve(float[] matrix, float[] excitation) {
    CMatrixRMaj wrapped = new CMatrixRMaj(0, 0);
    wrapped.data = matrix;
    wrapped.numRows = excitation.length;
    wrapped.numCols = excitation.length;
    LUDecompositionAlt_CDRM factors = new LUDecompositionAlt_CDRM();
    if (!factors.decompose(wrapped)) {
      throw new ArithmeticException("the moment matrix is singular");
    }
    float[] solution = DenseSolver.asComplex(excitation);
    factors._solveVectorInternal(solution);
    return solution;
  }
}
