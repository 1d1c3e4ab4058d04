package org.temhorn.physics.internal.moments;

import org.temhorn.physics.internal.mesh.Mesh;

/** One mesh's equations, ready for any frequency. */
record MomentSystem(Mesh mesh, MatrixFill fill, Port port, Lanes lanes, DenseSolver solver) {
  static MomentSystem of(Mesh mesh, Lanes lanes, DenseSolver solver, int threads) {
    return new MomentSystem(
        mesh, new MatrixFill(lanes, mesh, threads), new Port(mesh), lanes, solver);
  }

  /** The matrix may be overwritten. */
  float[] solve(float[] matrix) {
    float[] solution = solver.solve(matrix, port.excitation());
    for (float value : solution) {
      if (!Float.isFinite(value)) {
        throw new ArithmeticException("the full-wave solution is not finite");
      }
    }
    return solution;
  }
}
