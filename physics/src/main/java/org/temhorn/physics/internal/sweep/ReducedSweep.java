package org.temhorn.physics.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.internal.algebra.DenseAlgebra;
import org.temhorn.physics.internal.galerkin.Coupling;
import org.temhorn.physics.internal.galerkin.Expansion;
import org.temhorn.physics.internal.galerkin.ReducedCoupling;

/**
 * Solves a band for the cost of a few frequencies. The solutions at these span a small real basis.
 * The matrix, projected onto it, is smooth in frequency even where the current is not, so it is
 * interpolated and solved again at each frequency wanted.
 */
final class ReducedSweep {
  /** A vector with less than this outside the basis adds only rounding. */
  private static final double DEPENDENT = 1e-9;

  /** The step in k for a current's slope, in radians across the horn. */
  private static final double SLOPE_STEP = 0.05;

  private final DenseAlgebra algebra = DenseAlgebra.best();
  private final BandInterpolation nodes;
  private final int size;
  private final List<double[]> basis = new ArrayList<>();
  private final double[] excitation;
  private final List<double[]> projected;

  /**
   * @param solved is called after each whole matrix
   * @param reduced is called after each projected one
   */
  ReducedSweep(Coupling coupling, SubBand band, int threads, Runnable solved, Runnable reduced) {
    nodes = band.interpolation();
    size = coupling.test().size();
    double[] wavenumbers = band.snapshots();
    double step = SLOPE_STEP / band.plan().mesh().diameter();
    Parallel.map(
            threads,
            wavenumbers.length,
            i -> {
              List<double[]> found = snapshots(coupling, wavenumbers[i], step);
              solved.run();
              return found;
            })
        .forEach(found -> found.forEach(this::span));
    double[] full = part(coupling.test().excitation(), 0);
    excitation = new double[2 * basis.size()];
    for (int column = 0; column < basis.size(); column++) {
      excitation[2 * column] = dot(basis.get(column), full);
    }
    ReducedCoupling small = new ReducedCoupling(coupling, basis);
    projected =
        Parallel.map(
            threads,
            nodes.size(),
            i -> {
              double[] matrix = small.matrix(nodes.node(i));
              reduced.run();
              return matrix;
            });
  }

  double[] solve(double wavenumber) {
    int columns = basis.size();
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
    double[] reals = new double[size];
    double[] imaginaries = new double[size];
    for (int column = 0; column < columns; column++) {
      add(small[2 * column], basis.get(column), reals);
      add(small[2 * column + 1], basis.get(column), imaginaries);
    }
    double[] solution = new double[2 * size];
    for (int row = 0; row < size; row++) {
      solution[2 * row] = reals[row];
      solution[2 * row + 1] = imaginaries[row];
    }
    return solution;
  }

  /**
   * The solution, its slope in frequency, and the current of a wave that arrives from boresight.
   * The last two cost only a back-substitution. By reciprocity, the last makes the boresight
   * field's error second order.
   */
  private List<double[]> snapshots(Coupling coupling, double wavenumber, double step) {
    Expansion expansion = coupling.test();
    try (DenseAlgebra.Factors factors = algebra.factor(coupling.matrix(wavenumber), size)) {
      double[] solution = factors.solve(expansion.excitation());
      double[] residual = coupling.product(wavenumber + step, solution);
      add(-1, expansion.excitation(), residual);
      return List.of(
          solution,
          factors.solveRoughly(residual),
          factors.solveRoughly(expansion.planeWave(-wavenumber)));
    }
  }

  /** Adds the real and the imaginary part to the basis, by Gram–Schmidt done twice. */
  private void span(double[] snapshot) {
    for (int part = 0; part < 2; part++) {
      double[] vector = part(snapshot, part);
      double before = Math.sqrt(dot(vector, vector));
      for (int pass = 0; pass < 2; pass++) {
        basis.forEach(column -> add(-dot(vector, column), column, vector));
      }
      double after = Math.sqrt(dot(vector, vector));
      if (after > DEPENDENT * before) {
        double[] unit = new double[size];
        add(1 / after, vector, unit);
        basis.add(unit);
      }
    }
  }

  private double[] part(double[] complex, int part) {
    double[] values = new double[size];
    for (int row = 0; row < size; row++) {
      values[row] = complex[2 * row + part];
    }
    return values;
  }

  private static void add(double factor, double[] vector, double[] sum) {
    for (int row = 0; row < sum.length; row++) {
      sum[row] += factor * vector[row];
    }
  }

  private static double dot(double[] vector, double[] other) {
    double sum = 0;
    for (int row = 0; row < vector.length; row++) {
      sum += vector[row] * other[row];
    }
    return sum;
  }
}
