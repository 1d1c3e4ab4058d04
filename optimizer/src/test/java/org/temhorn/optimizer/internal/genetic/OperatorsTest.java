package org.temhorn.optimizer.internal.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private static final int DRAWS = 100_000;

  private final Random random = new Random(1);

  @Test
  void crossoverCentresItsChildrenOnTheParentsMean() {
    double[] parent = {0.6};
    double[] crossed =
        DoubleStream.generate(
                () -> Crossover.simulatedBinary(parent, new double[] {0.8}, random)[0])
            .limit(DRAWS)
            .filter(gene -> gene != parent[0])
            .toArray();

    assertThat(Arrays.stream(crossed).average().orElseThrow()).isCloseTo(0.7, within(0.002));
    // Half of the children lie between their parents, whatever the distribution index.
    long between = Arrays.stream(crossed).filter(gene -> gene > 0.6 && gene < 0.8).count();
    assertThat((double) between / crossed.length).isCloseTo(0.5, within(0.01));
  }

  @Test
  void mutationStepsHaveThePolynomialsMoments() {
    double[] steps = DoubleStream.generate(() -> Mutation.step(random)).limit(DRAWS).toArray();

    assertThat(Arrays.stream(steps).average().orElseThrow()).isCloseTo(0, within(0.001));
    // The mean size is 1 / (index + 2).
    assertThat(Arrays.stream(steps).map(Math::abs).average().orElseThrow())
        .isCloseTo(1.0 / 17, within(0.001));
  }
}
