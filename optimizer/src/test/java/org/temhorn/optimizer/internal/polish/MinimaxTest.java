package org.temhorn.optimizer.internal.polish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class MinimaxTest {
  private static final double[] LOW = {-5, -5};
  private static final double[] HIGH = {5, 5};

  private static Minimax.Piece plane(double offset, double x, double y) {
    return Minimax.Piece.linear(offset, new double[] {x, y});
  }

  private static Minimax.Piece distanceTo(double x, double y) {
    double size = Math.hypot(x, y);
    return Minimax.Piece.cone(
        0, size, new double[] {-x / size, -y / size}, new double[] {y / size, -x / size});
  }

  /** The circle around a right triangle has its centre on the hypotenuse. */
  @Test
  void findsTheSmallestCircleAroundThreePoints() {
    Minimax.Group furthest =
        new Minimax.Group(1, List.of(distanceTo(1, 1), distanceTo(4, 1), distanceTo(1, 3)));
    assertThat(new Minimax(List.of(furthest), 1e-6, LOW, HIGH).solve())
        .containsExactly(new double[] {2.5, 2}, within(0.05));
  }

  /** Maximize 3x + 2y with x + y at most 4 and x at most 3. */
  @Test
  void solvesALinearProgramByItsPenalty() {
    List<Minimax.Group> groups =
        List.of(
            new Minimax.Group(1, List.of(plane(0, -3, -2))),
            new Minimax.Group(16, List.of(plane(0, 0, 0), plane(-4, 1, 1))));
    assertThat(new Minimax(groups, 1e-6, LOW, new double[] {3, 5}).solve())
        .containsExactly(new double[] {3, 1}, within(0.01));
  }

  @Test
  void aDampedStepIsTheSlopeOverTheDamping() {
    Minimax.Group slope = new Minimax.Group(1, List.of(plane(7, 2, -6)));
    assertThat(new Minimax(List.of(slope), 20, LOW, HIGH).solve())
        .containsExactly(new double[] {-0.1, 0.3}, within(1e-3));
  }
}
