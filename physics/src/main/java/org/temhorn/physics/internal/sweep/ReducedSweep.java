package org.temhorn.physics.internal.sweep;

import java.util.List;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;

/**
 * Solves a band for the cost of a few frequencies. The solutions at these nodes span a small
 * real basis. The matrix, projected onto it, is smooth in frequency even where the current is not,
 * so it is interpolated and solved again at each frequency wanted.
 */
final class ReducedSweep {
  /**
   * Matrices up to this size in all are kept for their projection; larger ones are filled again.
   */
  private static final long KEPT_BYTES = 192L << 20;

  /** A vector with less than this outside the basis adds only rounding. */
  private static final double DEPENDENT = 1e-9;

  private final DenseAlgebra algebra = DenseAlgebra.best();
  private final BandInterpolation nodes;
  
  private final int size;
  private final double[] basis;
  private final int columns;
  private final double[] excitation;
  private final List<double[]> projected;

  /**
   * @param step is called after the work on each node, which there is twice
   */
  ReducedSweep(Coupling coupling, BandInterpolation nodes, int threads, Runnable step) {
    this.nodes = nodes;
    
    size = coupling.test().size();
    double[] full = coupling.test().excitation();
    boolean keeps = Memory.matrixBytes(size) * nodes.size() <= Math.min(KEPT_BYTES, Memory.spare());
    double[][] kept = new double[nodes.size()][];
    List<List<double[]>> snapshots =
        Parallel.map(
            threads,
            nodes.size(),
            i -> {
              double[] matrix = coupling.matrix(nodes.node(i));
              kept[i] = keeps ? matrix : new double[0];
              List<double[]> found = snapshots(coupling.test(), matrix, nodes.node(i));
              step.run();
              return found;
            });
    basis = new double[4 * nodes.size() * size];
    columns = span(snapshots.stream().flatMap(List::stream).toList());
    excitation = new double[2 * columns];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < size; row++) {
        excitation[2 * column] += basis[column * size + row] * full[2 * row];
      }
    }
    projected =
        Parallel.map(
            threads,
            nodes.size(),
            i -> {
              double[] matrix = keeps ? kept[i] : coupling.matrix(nodes.node(i));
              double[] small = algebra.project(matrix, size, basis, columns);
              step.run();
              return small;
            });
  }

  double[] solve(double wavenumber) {
    double[] weights = nodes.weights(wavenumber);
    double[] matrix = new double[2 * columns * columns];
    for (int i = 0; i < nodes.size(); i++) {
      double real = weights[2 * i];
      double imaginary = weights[2 * i + 1];
      double[] node = projected.get(i);
      for (int j = 0; j < matrix.length; j += 2) {
        matrix[j] += real * node[j] - imaginary * node[j + 1];
        matrix[j + 1] += real * node[j + 1] + imaginary * node[j];
      }
    }
    double[] small = algebra.solve(matrix, columns, excitation);
    double[] solution = new double[2 * size];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < size; row++) {
        solution[2 * row] += basis[column * size + row] * small[2 * column];
        solution[2 * row + 1] += basis[column * size + row] * small[2 * column + 1];
      }
    }
    return solution;
  }

  /**
   * The solution, and the current of a wave that arrives from boresight. The second costs only a
   * back-substitution, and makes the patterns ten times as exact.
   */
  private List<double[]> snapshots(Expansion expansion, double[] matrix, double wavenumber) {
    try (DenseAlgebra.Factors factors = algebra.factor(matrix, size)) {
      double[] solution = factors.solve(expansion.excitation());
      return List.of(solution, factors.solveRoughly(expansion.planeWave(-wavenumber)));
    }
  }

  /** Fills the basis from the real and imaginary parts, by Gram–Schmidt done twice. */
  private int span(List<double[]> snapshots) {
    int found = 0;
    double[] vector = new double[size];
    for (int i = 0; i < 2 * snapshots.size(); i++) {
      for (int row = 0; row < size; row++) {
        vector[row] = snapshots.get(i / 2)[2 * row + i % 2];
      }
      double before = Math.sqrt(dot(vector, vector, 0));
      for (int pass = 0; pass < 2 * found; pass++) {
        int start = pass % found * size;
        double overlap = dot(vector, basis, start);
        for (int row = 0; row < size; row++) {
          vector[row] -= overlap * basis[start + row];
        }
      }
      double after = Math.sqrt(dot(vector, vector, 0));
      if (after > DEPENDENT * before) {
        for (int row = 0; row < size; row++) {
          basis[found * size + row] = vector[row] / after;
        }
        found++;
      }
    }
    return found;
  }

  private static double dot(double[] vector, double[] other, int start) {
    double sum = 0;
    for (int row = 0; row < vector.length; row++) {
      sum += vector[row] * other[start + row];
    }
    return sum;
  }
}
