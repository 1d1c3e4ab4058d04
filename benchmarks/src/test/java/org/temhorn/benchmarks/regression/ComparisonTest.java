package org.temhorn.benchmarks.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on a simulated machine, with the looks at the data that a real run takes. */
class ComparisonTest {
  private static final int RUNS = 200;
  private static final int WORKLOADS = 7;
  private static final int PAIRS_IN_BUDGET = 20;

  private final Random random = new Random(1);

  @Test
  void aRevisionPassesAgainstItself() {
    assertThat(shareOfRunsThatFail(1)).isLessThanOrEqualTo(0.01);
  }

  @Test
  void aFifthMoreTimeInOneWorkloadFails() {
    assertThat(shareOfRunsThatFail(1.2)).isGreaterThanOrEqualTo(0.95);
  }

  @Test
  void aSpeedUpPasses() {
    assertThat(shareOfRunsThatFail(0.7)).isLessThanOrEqualTo(0.01);
  }

  @Test
  void aQuietMachineNeedsOnlyTheLeastRounds() {
    assertThat(run(comparison -> new Stopwatch.Pair(1, 1)))
        .allMatch(
            each -> each.pairs() == Pace.QUICK.rounds() && each.verdict() == Verdict.NO_SLOWDOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "1.20, 1.10, 1.30, 5, SLOWER",
    "1.20, 1.10, 1.30, 4, UNCLEAR",
    "1.20, 0.90, 1.60, 9, UNCLEAR",
    "1.00, 0.80, 1.25, 9, UNCLEAR",
    "1.03, 1.02, 1.04, 9, NO_SLOWDOWN",
    "0.80, 0.70, 0.90, 2, FASTER",
  })
  void verdicts(double ratio, double low, double high, int pairs, Verdict expected) {
    assertThat(Verdict.of(new Estimate(ratio, low, high), pairs)).isEqualTo(expected);
  }

  private double shareOfRunsThatFail(double ratioOfFirst) {
    Function<Comparison, Stopwatch.Pair> machine =
        comparison -> {
          double ratio = comparison.workload().label().equals("0") ? ratioOfFirst : 1;
          double load = 1 + random.nextDouble();
          return new Stopwatch.Pair(load * luck(), load * luck() * ratio);
        };
    return Stream.generate(() -> run(machine)).limit(RUNS).filter(Comparison::anySlower).count()
        / (double) RUNS;
  }

  /** JVMs differ by 3%, and one in twenty is 30% slower. */
  private double luck() {
    return Math.exp(0.03 * random.nextGaussian()) * (random.nextInt(20) == 0 ? 1.3 : 1);
  }

  private static List<Comparison> run(Function<Comparison, Stopwatch.Pair> machine) {
    List<Comparison> all =
        IntStream.range(0, WORKLOADS)
            .mapToObj(i -> new Comparison(new Microbenchmark(String.valueOf(i), new TreeMap<>())))
            .toList();
    for (int pairs = 0; ; pairs++) {
      Optional<Comparison> next =
          Comparison.next(all, Pace.QUICK.rounds(), pairs >= PAIRS_IN_BUDGET);
      if (next.isEmpty()) {
        return all;
      }
      next.get().add(machine.apply(next.get()));
    }
  }
}
