package org.temhorn.physics.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.temhorn.physics.response.NumericalFailureException;

class DenseAlgebraTest {
  private static final int SIZE = 150;

  static Stream<DenseAlgebra> solvers() {
    return Stream.of(new OpenBlasAlgebra(), new JavaAlgebra());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesASymmetricSystem(DenseAlgebra algebra) {
    assertSolves(algebra, 30);
  }

  /** Factors without pivoting break down at once here. */
  @ParameterizedTest
  @MethodSource("solvers")
  void solvesOneWithNoDiagonal(DenseAlgebra algebra) {
    assertSolves(algebra, 0);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aSingularMatrixIsANumericalFailure(DenseAlgebra algebra) {
    double[] sides = new Random(1).doubles(2 * SIZE).toArray();
    assertThatThrownBy(() -> algebra.solve(new double[2 * SIZE * SIZE], SIZE, sides))
        .isInstanceOf(NumericalFailureException.class);
  }

  @Test
  void fallsBackToJavaAndSaysSo() {
    List<String> warnings = new ArrayList<>();
    DenseAlgebra algebra =
        AlgebraLoader.load(
            () -> {
              throw new UnsatisfiedLinkError("no jniopenblas");
            },
            warnings::add);
    assertSolves(algebra, 30);
    assertThat(warnings).singleElement().asString().contains("no jniopenblas", "Java solver");
  }

  /**
   * The right-hand sides are two of the matrix's own columns, so the solutions are unit vectors.
   */
  private static void assertSolves(DenseAlgebra algebra, double diagonal) {
    Random random = new Random(2);
    double[] matrix = new double[2 * SIZE * SIZE];
    for (int column = 0; column < SIZE; column++) {
      for (int i = 0; i < 2 * column; i++) {
        matrix[2 * column * SIZE + i] = random.nextGaussian();
        matrix[2 * (i / 2 * SIZE + column) + i % 2] = matrix[2 * column * SIZE + i];
      }
      matrix[2 * (column * SIZE + column) + 1] = diagonal;
    }
    double[] wanted = new double[4 * SIZE];
    wanted[2 * 70] = 1;
    wanted[2 * (SIZE + 71)] = 1;
    double[] sides = Arrays.copyOfRange(matrix, 2 * 70 * SIZE, 2 * 72 * SIZE);
    assertThat(algebra.solve(matrix, SIZE, sides)).containsExactly(wanted, within(1e-9));
  }
}
