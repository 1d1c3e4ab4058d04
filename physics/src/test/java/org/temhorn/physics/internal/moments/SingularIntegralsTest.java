package org.temhorn.physics.internal.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.internal.mesh.MeshDensity;
import org.temhorn.physics.internal.mesh.MeshPlan;
import org.temhorn.physics.internal.mesh.Rib;
import org.temhorn.physics.internal.mesh.Row;
import org.temhorn.physics.internal.mesh.Symmetry;

class SingularIntegralsTest {
  private static final Horn LINE = new Horn(List.of(new Station(0, 1, 1), new Station(3, 1, 1)));
  private static final Row ROW =
      new MeshPlan(LINE, 1e6, MeshDensity.COARSE).mesh(LINE, Symmetry.QUARTER).rows().get(6);

  /**
   * The mean inverse distance within a rectangle, as in Grover's self-inductance of a thin tape.
   */
  @Test
  void aCellsOwnPotentialMatchesTheClosedForm() {
    for (int cell = 0; cell < ROW.cells(); cell++) {
      int index = cell;
      CrosswiseIntegrals crosswise = new CrosswiseIntegrals(ROW, ROW);
      double[] sum = {0};
      new LengthwiseRule(
              ROW,
              ROW,
              (a, aSource, weight) -> {
                crosswise.moveTo(ROW.at(a), ROW.at(aSource), 1);
                crosswise.exactly(index, index);
                sum[0] += 2 * weight * crosswise.plain;
              })
          .belowDiagonal(ROW);
      double l = ROW.run();
      double w = (ROW.cut(cell + 1) - ROW.cut(cell)) * ROW.start().halfWidth();
      double d = Math.hypot(l, w);
      double exact =
          2 / l * Math.log((l + d) / w)
              + 2 / w * Math.log((w + d) / l)
              + 2 * (l * l * l + w * w * w - d * d * d) / (3 * l * l * w * w);
      assertThat(sum[0]).isCloseTo(exact, withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "0, 1, 1", "1, 0, -1", "2, 1, 1"})
  void theWeightedIntegralsMatchBruteForce(int cell, int sourceCell, int side) {
    Rib rib = new Rib(0, 0, 1);
    Rib sourceRib = new Rib(0.03, 0.04, 1.2);
    CrosswiseIntegrals crosswise = new CrosswiseIntegrals(ROW, ROW);
    crosswise.moveTo(rib, sourceRib, side);
    crosswise.exactly(cell, sourceCell);
    int steps = 600;
    double[] sums = new double[5];
    for (int i = 0; i < steps * steps; i++) {
      double b = (i / steps + 0.5) / steps;
      double other = (i % steps + 0.5) / steps;
      double r = Math.hypot(0.05, ROW.across(cell, b) - side * 1.2 * ROW.across(sourceCell, other));
      double[] terms = {1 / r, b / r, other / r, b * other / r, r};
      Arrays.setAll(sums, j -> sums[j] + terms[j] / steps / steps);
    }
    assertThat(
            new double[] {
              crosswise.plain,
              crosswise.byB,
              crosswise.bySourceB,
              crosswise.byBoth,
              crosswise.distance
            })
        .containsExactly(sums, within(1e-4));
  }

  @Test
  void phasorsMatchTheLibrarysSineAndCosine() {
    float[] turns = new float[1024];
    for (int i = 0; i < turns.length; i++) {
      turns[i] = (i - 500) * 0.0371f;
    }
    float[] cos = new float[turns.length];
    float[] sin = new float[turns.length];
    Lanes.BEST.phasors(1, turns, turns.length, cos, sin);
    for (int i = 0; i < turns.length; i++) {
      assertThat((double) cos[i]).isCloseTo(Math.cos(2 * Math.PI * turns[i]), within(2e-6));
      assertThat((double) sin[i]).isCloseTo(Math.sin(2 * Math.PI * turns[i]), within(2e-6));
    }
  }
}
