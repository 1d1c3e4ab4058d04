package org.temhorn.physics.internal.galerkin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Fill;
import org.temhorn.physics.geometry.Material;
import org.temhorn.physics.internal.mesher.MeshPlan;
import org.temhorn.physics.internal.mesher.Resolution;
import org.temhorn.physics.internal.patch.Symmetry;
import org.temhorn.physics.reference.FedHorn;

class CouplingTest {
  private static final double WAVENUMBER = 120;

  /** With every kind of current: metal, film, and plastic that touches both. */
  private static final Assembly HORN =
      new FedHorn("loaded")
          .assembly()
          .withDielectrics(List.of(Fill.of(-3e-3, 1, Material.named("fr4")).withWidth(4e-3)));

  private static final Expansion EXPANSION =
      new Expansion(new MeshPlan(HORN, 6e9, Resolution.COARSE, Symmetry.HALF).mesh());
  private static final Coupling COUPLING = new Coupling(EXPANSION, EXPANSION, 8, false, 1);
  private static final int SIZE = EXPANSION.size();

  @Test
  void theProductAtTheNodesEqualsTheMatrixsOwn() {
    double[] current = new Random(1).doubles(2L * SIZE, -1, 1).toArray();
    assertClose(COUPLING.product(WAVENUMBER, current), times(COUPLING.matrix(WAVENUMBER), current));
  }

  @Test
  void theMeshCountsItsUnknownsRightly() {
    assertThat(EXPANSION.mesh().unknowns()).isEqualTo(SIZE);
  }

  @Test
  void theReducedMatrixIsTheWholeOneProjected() {
    Random random = new Random(2);
    List<double[]> basis =
        Stream.generate(() -> random.doubles(SIZE, -1, 1).toArray()).limit(3).toList();
    double[] matrix = COUPLING.matrix(WAVENUMBER);
    double[] wanted = new double[2 * 3 * 3];
    for (int entry = 0; entry < wanted.length; entry++) {
      double[] row = basis.get(entry / 2 % 3);
      double[] column = basis.get(entry / 2 / 3);
      for (int i = 0; i < SIZE * SIZE; i++) {
        wanted[entry] += row[i % SIZE] * matrix[2 * i + entry % 2] * column[i / SIZE];
      }
    }
    assertClose(new ReducedCoupling(COUPLING, basis).matrix(WAVENUMBER), wanted);
  }

  @Test
  void theFastestKernelsEqualTheScalarOnes() {
    assertThat(MomentKernels.BEST).isNotInstanceOf(ScalarMomentKernels.class);
    float[] fastest = everyKernel(MomentKernels.BEST);
    assertThat(fastest).containsExactly(everyKernel(new ScalarMomentKernels()), within(1e-4f));
  }

  /** Feeds each kernel's output to the next. */
  private static float[] everyKernel(MomentKernels kernels) {
    int length = 2 * MomentKernels.GROUP;
    Random random = new Random(3);
    float[][] cloud = new float[4][length];
    for (int i = 0; i < 4 * length; i++) {
      cloud[i % 4][i / 4] = 1 + random.nextFloat();
    }
    float[] distances = new float[length];
    float[] rows = new float[4 * length];
    float[] slope = new float[2 * length];
    kernels.distances(new float[] {0.1f, 0.2f, 0.3f}, cloud, 0, length, distances);
    kernels.phasors(-3, distances, length, rows, 0);
    kernels.divide(rows, 0, distances, length);
    kernels.radialSlope(2, distances, rows, 0, length, slope);
    kernels.timesOffset(slope, cloud[0], 0.1f, length, rows, 2 * length);
    kernels.accumulate(cloud[1], 0.5f, cloud[2], 3, 21, rows, 5);
    float[] sums = new float[8 * length + 1];
    kernels.combine(
        cloud[3],
        Rows.strided(rows, 0, length, 4),
        Rows.strided(sums, 0, length, 8),
        length,
        false);
    kernels.combine(
        cloud[2], Rows.strided(rows, 0, length, 4), Rows.strided(sums, 0, length, 1), length, true);
    sums[8 * length] = kernels.dot(rows, 0, slope, length, length);
    return sums;
  }

  /** The real and the imaginary parts each by their own size, as the second are far smaller. */
  private static void assertClose(double[] found, double[] wanted) {
    double[] largest = new double[2];
    for (int i = 0; i < wanted.length; i++) {
      largest[i % 2] = Math.max(largest[i % 2], Math.abs(wanted[i]));
    }
    for (int i = 0; i < wanted.length; i++) {
      assertThat(found[i]).isCloseTo(wanted[i], within(1e-4 * largest[i % 2]));
    }
  }

  private static double[] times(double[] matrix, double[] vector) {
    double[] product = new double[vector.length];
    for (int i = 0; i < SIZE * SIZE; i++) {
      int row = 2 * (i % SIZE);
      int column = 2 * (i / SIZE);
      product[row] += matrix[2 * i] * vector[column] - matrix[2 * i + 1] * vector[column + 1];
      product[row + 1] += matrix[2 * i] * vector[column + 1] + matrix[2 * i + 1] * vector[column];
    }
    return product;
  }
}
