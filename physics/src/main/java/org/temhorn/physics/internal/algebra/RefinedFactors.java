package org.temhorn.physics.internal.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Solves to double precision from factors in single precision, by conjugate gradients for complex
 * symmetric matrices (van der Vorst and Melissen, IEEE Trans. Magn. 26(2), 1990). Where that does
 * not converge, as for a horn far below its band, exact factors take over.
 */
final class RefinedFactors implements DenseAlgebra.Factors {
  private static final int MOST_STEPS = 12;

  /** A correction below this, beside the solution, ends the refinement. */
  private static final double CONVERGED = 1e-4;

  /** Factors whose first correction was below this need no refinement for a rough solution. */
  private static final double ROUGH = 3e-3;

  private final double[] matrix;
  private final int size;
  private final SingleCholesky single;
  private final Supplier<DenseAlgebra.Factors> factorExactly;
  private DenseAlgebra.@Nullable Factors exact;
  private double firstCorrection = Double.NaN;

  RefinedFactors(double[] matrix, int size, Supplier<DenseAlgebra.Factors> factorExactly) {
    this.matrix = matrix;
    this.size = size;
    this.factorExactly = factorExactly;
    single = new SingleCholesky(matrix, size);
  }

  @Override
  public double[] solve(double[] rightHandSides) {
    double[] solutions = new double[rightHandSides.length];
    for (int start = 0; start < solutions.length && exact == null; start += 2 * size) {
      Optional<double[]> refined =
          refine(Arrays.copyOfRange(rightHandSides, start, start + 2 * size));
      if (refined.isPresent()) {
        System.arraycopy(refined.get(), 0, solutions, start, 2 * size);
      } else {
        exact = exactly();
      }
    }
    return exact == null ? solutions : exact.solve(rightHandSides);
  }

  @Override
  public double[] solveRoughly(double[] rightHandSides) {
    if (exact == null && firstCorrection < ROUGH) {
      return single.solve(rightHandSides);
    }
    if (exact == null) {
      exact = exactly();
    }
    return exact.solve(rightHandSides);
  }

  @Override
  public void close() {
    single.close();
    if (exact != null) {
      exact.close();
    }
  }

  /** The rough factors are freed first, so that the two never take memory together. */
  private DenseAlgebra.Factors exactly() {
    single.close();
    return factorExactly.get();
  }

  private Optional<double[]> refine(double[] residual) {
    double[] solution = new double[residual.length];
    double[] direction = single.solve(residual);
    Complex energy = dot(residual, 0, direction);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] product = times(direction);
      Complex length = energy.divide(dot(product, 0, direction));
      add(length, direction, solution);
      add(length.negate(), product, residual);
      double[] correction = single.solve(residual);
      double share = single.norm(correction) / single.norm(solution);
      firstCorrection = step == 0 ? share : firstCorrection;

      if (share < CONVERGED) {
        add(Complex.ONE, correction, solution);
        return Optional.of(solution);
      }
      Complex next = dot(residual, 0, correction);
      add(next.divide(energy), direction, correction);
      direction = correction;
      energy = next;
    }
    return Optional.empty();
  }

  private double[] times(double[] vector) {
    double[] product = new double[vector.length];
    for (int row = 0; row < size; row++) {
      Complex sum = dot(matrix, 2 * row * size, vector);
      product[2 * row] = sum.getReal();
      product[2 * row + 1] = sum.getImaginary();
    }
    return product;
  }

  /** With no conjugate. */
  private static Complex dot(double[] one, int start, double[] other) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < other.length; i += 2) {
      real += one[start + i] * other[i] - one[start + i + 1] * other[i + 1];
      imaginary += one[start + i] * other[i + 1] + one[start + i + 1] * other[i];
    }
    return new Complex(real, imaginary);
  }

  private static void add(Complex factor, double[] vector, double[] sum) {
    for (int i = 0; i < sum.length; i += 2) {
      sum[i] += factor.getReal() * vector[i] - factor.getImaginary() * vector[i + 1];
      sum[i + 1] += factor.getReal() * vector[i + 1] + factor.getImaginary() * vector[i];
    }
  }
}
