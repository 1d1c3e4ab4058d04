package org.temhorn.optimizer.internal.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.physics.response.NumericalFailureException;

class EvolutionTest {
  private record Formula(int genes, Function<double[], Score> formula) implements Problem {
    @Override
    public Score score(double[] x) {
      return formula.apply(x);
    }
  }

  /** Zitzler, Deb and Thiele's first problem. Its front is f2 = 1 - sqrt(f1), for f1 in [0, 1]. */
  private static final Problem ZDT1 =
      new Formula(
          30,
          x -> {
            double g = 1 + 9 * (Arrays.stream(x).sum() - x[0]) / 29;
            return new Score(0, x[0], g * (1 - Math.sqrt(x[0] / g)));
          });

  /** Deb's CONSTR. Its front is f2 = 7 / f1 - 9 from f1 = 7/18 to 2/3, then 1 / f1 up to 1. */
  private static final Problem CONSTR =
      new Formula(
          2,
          genes -> {
            double x = 0.1 + 0.9 * genes[0];
            double y = 5 * genes[1];
            return new Score(
                Math.max(0, 6 - y - 9 * x) + Math.max(0, 1 + y - 9 * x), x, (1 + y) / x);
          });

  private static Generation run(Evolution evolution, Generation from, int last) {
    Generation generation = from;
    while (generation.number() < last) {
      generation = evolution.next(generation);
    }
    return generation;
  }

  private static Generation run(Problem problem, int size, int last, long seed) {
    Evolution evolution = new Evolution(problem, size, seed, 1);
    return run(evolution, evolution.first(List.of()), last);
  }

  private static void assertSpans(List<Individual> front, double from, double to, double gap) {
    double last = from;
    for (Individual individual : front) {
      assertThat(individual.score().cost(0) - last).isBetween(-1e-12, gap);
      last = individual.score().cost(0);
    }
    assertThat(last).isGreaterThan(to - gap);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsTheWholeFrontOfZdt1(long seed) {
    List<Individual> front = run(ZDT1, 100, 250, seed).archive();

    assertSpans(front, 0, 1, 0.03);
    for (Individual each : front) {
      assertThat(each.score().cost(1)).isCloseTo(1 - Math.sqrt(each.score().cost(0)), within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void findsAFrontThatLiesOnAConstraint(long seed) {
    List<Individual> front = run(CONSTR, 100, 500, seed).archive();

    assertSpans(front, 7.0 / 18, 1, 0.02);
    for (Individual each : front) {
      double x = each.score().cost(0);
      double exact = Math.max(7 / x - 9, 1 / x);
      assertThat(each.score().cost(1)).isBetween(exact - 1e-9, exact * 1.04);
    }
  }

  @Test
  void aSampleOfThePopulationSpansItAndLeavesOutTheArchive() {
    List<Individual> ten =
        run(new Formula(1, x -> new Score(0, x[0])), 20, 1, 1).population().subList(0, 10);
    Generation generation = new Generation(1, ten, List.of(ten.get(0), ten.get(1)), 20, 0);

    assertThat(generation.sampleOutsideArchive(4))
        .containsExactly(ten.get(3), ten.get(6), ten.get(9));
    assertThat(generation.sampleOutsideArchive(100)).isEqualTo(ten.subList(2, 10));
  }

  @Test
  void findsAFrontOfThreeCosts() {
    // Deb, Thiele, Laumanns and Zitzler's second problem, whose front is the unit sphere.
    Problem sphere =
        new Formula(
            5,
            x -> {
              double r = 1 + Arrays.stream(x).skip(2).map(v -> (v - 0.5) * (v - 0.5)).sum();
              double a = x[0] * Math.PI / 2;
              double b = x[1] * Math.PI / 2;
              double ring = r * Math.cos(a);
              return new Score(0, ring * Math.cos(b), ring * Math.sin(b), r * Math.sin(a));
            });

    List<Individual> front = run(sphere, 100, 100, 1).archive();

    assertThat(front).hasSizeBetween(200, 450);
    DoubleStream radii =
        front.stream()
            .map(Individual::score)
            .mapToDouble(s -> Math.hypot(s.cost(0), Math.hypot(s.cost(1), s.cost(2))));
    assertThat(radii.average().orElseThrow()).isBetween(1.0, 1.02);
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    Evolution one = new Evolution(ZDT1, 41, 5, 1);
    Evolution many = new Evolution(ZDT1, 41, 5, 7);
    double[] expected = one.save(run(one, one.first(List.of()), 30));

    assertThat(many.save(run(many, many.first(List.of()), 30))).isEqualTo(expected);
    assertThat(one.save(run(ZDT1, 41, 30, 6))).isNotEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 17, 79})
  void aRestoredGenerationGoesOnAsIfUndisturbed(int stop) {
    Evolution evolution = new Evolution(CONSTR, 60, 3, 2);
    Generation saved = evolution.restore(evolution.save(run(CONSTR, 60, stop, 3))).orElseThrow();

    assertThat(evolution.save(run(evolution, saved, 80)))
        .isEqualTo(evolution.save(run(CONSTR, 60, 80, 3)));
  }

  @Test
  void numbersSavedByAnotherKindOfSearchAreNotRestored() {
    double[] saved = new Evolution(CONSTR, 10, 1, 1).save(run(CONSTR, 10, 2, 1));

    assertThat(new Evolution(ZDT1, 10, 1, 1).restore(saved)).isEmpty();
    assertThat(new Evolution(CONSTR, 10, 1, 1).restore(Arrays.copyOf(saved, 9))).isEmpty();
    assertThat(new Evolution(CONSTR, 10, 1, 1).restore(new double[0])).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 9", "3, 4", "37, 11", "5000, 3"})
  void evaluatesExactlyPopulationTimesGenerations(int size, int generations) {
    AtomicInteger calls = new AtomicInteger();
    Problem counted =
        new Formula(
            2,
            x -> {
              calls.incrementAndGet();
              return CONSTR.score(x);
            });

    Generation last = run(counted, size, generations, 1);

    assertThat(calls).hasValue(size * generations);
    assertThat(last.evaluated()).isEqualTo(size * generations);
    assertThat(last.population()).hasSize(size);
  }

  @Test
  void failuresAreDiscardedAndCounted() {
    AtomicInteger failures = new AtomicInteger();
    Problem fragile =
        new Formula(
            2,
            x -> {
              if (x[1] > 0.3) {
                return new Score(0, x[0], 1 - x[0] + x[1]);
              }
              if (failures.incrementAndGet() % 2 == 0) {
                throw new NumericalFailureException("singular");
              }
              return new Score(0, Double.NEGATIVE_INFINITY, Double.NaN);
            });

    Generation last = run(fragile, 40, 20, 1);

    assertThat(last.discarded()).isPositive().isEqualTo(failures.get());
    assertThat(last.everyone()).isNotEmpty().allMatch(each -> each.genes()[1] > 0.3);
  }

  @Test
  void aBugEndsTheSearch() {
    Problem faulty = new Formula(2, x -> new Score(0, x[2]));

    assertThatThrownBy(() -> run(faulty, 10, 2, 1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aSearchInWhichEverythingFailsStillEnds() {
    Generation last = run(new Formula(2, x -> Score.FAILED), 10, 5, 1);

    assertThat(last.discarded()).isEqualTo(50);
    assertThat(last.everyone()).isEmpty();
  }

  @Test
  void aWorseNicheStaysAlive() {
    Problem twoKinds =
        new Problem() {
          @Override
          public int genes() {
            return 3;
          }

          @Override
          public Score score(double[] x) {
            return new Score(niche(x) + niche(x) * x[2], x[0], 1 - x[0]);
          }

          @Override
          public int niche(double[] x) {
            return x[1] < 0.5 ? 0 : 1;
          }
        };

    assertThat(run(twoKinds, 80, 50, 1).population())
        .filteredOn(each -> each.niche() == 1)
        .hasSizeGreaterThan(4);
  }

  @Test
  void aRescoredGenerationAnswersToTheNewProblem() {
    Problem stricter =
        new Formula(2, x -> new Score(Math.max(0, 0.5 - x[0]), x[0], 1 - x[0] + x[1]));
    Generation rescored = new Evolution(stricter, 30, 1, 1).rescored(run(CONSTR, 30, 20, 1));

    assertThat(rescored.number()).isEqualTo(20);
    assertThat(rescored.population()).hasSize(30);
    assertThat(rescored.archive()).isNotEmpty().allMatch(each -> each.genes()[0] >= 0.5);
  }
}
