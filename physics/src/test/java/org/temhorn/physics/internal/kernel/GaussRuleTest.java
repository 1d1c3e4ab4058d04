package org.temhorn.physics.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.internal.Parallel;

class GaussRuleTest {
  @Test
  void rulesMadeOnManyThreadsIntegrateTheirHighestPower() {
    Parallel.forEach(
        8,
        120,
        i -> {
          GaussRule rule = GaussRule.of(i + 1);
          double integral =
              IntStream.range(0, rule.size())
                  .mapToDouble(n -> rule.weight(n) * Math.pow(rule.node(n), 2 * i + 1))
                  .sum();
          assertThat(integral).isCloseTo(1.0 / (2 * i + 2), within(1e-12));
        });
  }
}
