package org.temhorn.optimizer.internal.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/**
 * The numbered problems and their answers are from Hock and Schittkowski, Test Examples for
 * Nonlinear Programming Codes (1981). CB2 is from Charalambous and Bandler (1976).
 */
class TrustRegionSqpTest {
  private static final double FAR = 1e3;

  /**
   * The first function is the objective, and each other is a constraint, unless a test builds its
   * own.
   */
  private record Known(
      double[] lower,
      double[] upper,
      int groups,
      Function<double[], Optional<Functions>> functions,
      boolean isCheap)
      implements MinimaxProblem {
    @Override
    public RealMatrix metric() {
      return MatrixUtils.createRealIdentityMatrix(lower.length).scalarMultiply(0.25);
    }

    @Override
    public double[] weights() {
      double[] weights = new double[groups];
      Arrays.fill(weights, 1);
      return weights;
    }

    @Override
    public Optional<Functions> costly(double[] point) {
      return functions.apply(point).map(all -> only(all, group -> !isCheap || group == 0));
    }

    @Override
    public Optional<List<double[]>> jacobian(double[] point, Functions values, BitSet binding) {
      List<double[]> columns = new ArrayList<>();
      for (int i = 0; i < point.length; i++) {
        double[] nudged = point.clone();
        nudged[i] += 1e-7;
        columns.add(
            costly(nudged)
                .map(there -> values.slopesToward(there, 1e-7))
                .orElse(values.noSlopes()));
      }
      return Optional.of(columns);
    }

    @Override
    public Function<double[], Optional<Functions>> cheapNear(double[] point) {
      return at ->
          isCheap
              ? functions.apply(at).map(all -> only(all, group -> group > 0))
              : Optional.of(new Functions.Builder().build());
    }

    private Functions only(Functions all, IntPredicate groups) {
      if (!isCheap) {
        return all;
      }
      Functions.Builder kept = new Functions.Builder();
      IntStream.range(0, all.count())
          .filter(i -> groups.test(all.group(i)))
          .forEach(i -> kept.add(all.group(i), all.value(i)));
      return kept.build();
    }
  }

  private static Known problem(
      int size, double low, double high, boolean isCheap, Function<double[], double[]> functions) {
    int groups = functions.apply(new double[size]).length;
    return new Known(
        filled(size, low),
        filled(size, high),
        groups,
        point -> {
          Functions.Builder all = new Functions.Builder();
          double[] values = functions.apply(point);
          IntStream.range(0, groups).forEach(group -> all.add(group, values[group]));
          return Optional.of(all.build());
        },
        isCheap);
  }

  private static Known minimax(int size, BiConsumer<double[], Functions.Builder> functions) {
    return new Known(
        filled(size, -FAR),
        filled(size, FAR),
        1,
        point -> {
          Functions.Builder all = new Functions.Builder();
          functions.accept(point, all);
          return Optional.of(all.build());
        },
        false);
  }

  private static double[] filled(int size, double value) {
    return DoubleStream.generate(() -> value).limit(size).toArray();
  }

  private static TrustRegionSqp solved(
      Known problem, TrustRegionSqp.Status expected, double... start) {
    TrustRegionSqp sqp = new TrustRegionSqp(problem, start, WarmStart.cold(0.3), 1e-7);
    assertThat(sqp.run(80)).isEqualTo(expected);
    return sqp;
  }

  private static TrustRegionSqp optimum(Known problem, double objective, double... start) {
    TrustRegionSqp sqp = solved(problem, TrustRegionSqp.Status.OPTIMAL, start);
    assertThat(sqp.levels().orElseThrow()[0]).isCloseTo(objective, within(2e-5));
    return sqp;
  }

  private static double square(double x) {
    return x * x;
  }

  private static Known rosenSuzuki(boolean isCheap) {
    return problem(
        4,
        -FAR,
        FAR,
        isCheap,
        x ->
            new double[] {
              square(x[0])
                  + square(x[1])
                  + 2 * square(x[2])
                  + square(x[3])
                  - 5 * x[0]
                  - 5 * x[1]
                  - 21 * x[2]
                  + 7 * x[3],
              square(x[0])
                  + square(x[1])
                  + square(x[2])
                  + square(x[3])
                  + x[0]
                  - x[1]
                  + x[2]
                  - x[3]
                  - 8,
              square(x[0]) + 2 * square(x[1]) + square(x[2]) + 2 * square(x[3]) - x[0] - x[3] - 10,
              2 * square(x[0]) + square(x[1]) + square(x[2]) + 2 * x[0] - x[1] - x[3] - 5
            });
  }

  @Test
  void problem1FollowsRosenbrocksValley() {
    Known problem =
        problem(
            2,
            -FAR,
            FAR,
            false,
            x -> new double[] {100 * square(x[1] - square(x[0])) + square(1 - x[0])});
    assertThat(optimum(problem, 0, -2, 1).point())
        .containsExactly(new double[] {1, 1}, within(0.01));
  }

  @Test
  void problem43HasItsPublishedPointAndMultipliers() {
    TrustRegionSqp sqp = optimum(rosenSuzuki(false), -44, 0, 0, 0, 0);
    assertThat(sqp.point()).containsExactly(new double[] {0, 1, 2, -1}, within(2e-3));
    assertThat(sqp.multipliers()).containsExactly(new double[] {1, 1, 0, 2}, within(0.01));
  }

  @Test
  void cheapConstraintsGiveTheSameAnswer() {
    optimum(rosenSuzuki(true), -44, 0, 0, 0, 0);
  }

  @Test
  void easingALimitGainsWhatItsMultiplierSays() {
    TrustRegionSqp sqp = optimum(rosenSuzuki(false), -44, 0, 0, 0, 0);
    assertThat(sqp.promisedGain(new double[] {0, 0, 0, 0.05}, 1)).isCloseTo(0.1, within(0.005));
    assertThat(sqp.promisedGain(new double[] {0, 0, 0.05, 0}, 1)).isCloseTo(0, within(1e-4));
  }

  @Test
  void problem71StartsInfeasibleAndEndsOnABound() {
    Known problem =
        problem(
            4,
            1,
            5,
            false,
            x -> {
              double sphere = Arrays.stream(x).map(each -> each * each).sum() - 40;
              return new double[] {
                x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2],
                25 - x[0] * x[1] * x[2] * x[3],
                sphere,
                -sphere
              };
            });
    assertThat(optimum(problem, 17.0140173, 1, 5, 5, 1).point())
        .containsExactly(new double[] {1, 4.7429994, 3.8211503, 1.3794082}, within(2e-3));
  }

  @Test
  void problem100HasSevenVariables() {
    Known problem =
        problem(
            7,
            -FAR,
            FAR,
            false,
            x ->
                new double[] {
                  square(x[0] - 10)
                      + 5 * square(x[1] - 12)
                      + Math.pow(x[2], 4)
                      + 3 * square(x[3] - 11)
                      + 10 * Math.pow(x[4], 6)
                      + 7 * square(x[5])
                      + Math.pow(x[6], 4)
                      - 4 * x[5] * x[6]
                      - 10 * x[5]
                      - 8 * x[6],
                  2 * square(x[0])
                      + 3 * Math.pow(x[1], 4)
                      + x[2]
                      + 4 * square(x[3])
                      + 5 * x[4]
                      - 127,
                  7 * x[0] + 3 * x[1] + 10 * square(x[2]) + x[3] - x[4] - 282,
                  23 * x[0] + square(x[1]) + 6 * square(x[5]) - 8 * x[6] - 196,
                  4 * square(x[0])
                      + square(x[1])
                      - 3 * x[0] * x[1]
                      + 2 * square(x[2])
                      + 5 * x[5]
                      - 11 * x[6]
                });
    optimum(problem, 680.6300573, 1, 2, 0, 4, 0, 1, 1);
  }

  @Test
  void minimaxProblemCb2() {
    Known problem =
        minimax(
            2,
            (x, all) ->
                all.add(0, square(x[0]) + Math.pow(x[1], 4))
                    .add(0, square(2 - x[0]) + square(2 - x[1]))
                    .add(0, 2 * Math.exp(x[1] - x[0])));
    optimum(problem, 1.9522245, 2, 2);
  }

  /** Of all monic polynomials of degree n, zⁿ has the least modulus on the unit circle: 1. */
  @Test
  void aComplexMinimaxFindsChebyshevsPolynomialOnTheCircle() {
    Known problem =
        minimax(
            6,
            (x, all) -> {
              for (int i = 0; i < 500; i++) {
                Complex z = new Complex(0, 2 * Math.PI * i / 500).exp();
                Complex sum = Complex.ONE;
                for (int power = 0; power < 3; power++) {
                  sum = sum.multiply(z).add(new Complex(x[2 * power], x[2 * power + 1]));
                }
                all.addModulus(0, 0, sum.getReal(), sum.getImaginary());
              }
            });
    optimum(problem, 1, 1, -1, 0.5, 2, 0.3, -0.7);
  }

  @Test
  void limitsThatConflictAreReportedAsInfeasible() {
    Known problem =
        problem(
            2,
            -FAR,
            FAR,
            false,
            x -> new double[] {x[1], square(x[0]) + square(x[1]) - 1, 2 - x[0]});
    TrustRegionSqp sqp = solved(problem, TrustRegionSqp.Status.INFEASIBLE, 0, 0);
    assertThat(sqp.levels().orElseThrow()[2]).isCloseTo(1, within(1e-3));
  }

  @Test
  void stepsThatAreAllRejectedAreNoOptimum() {
    Known problem =
        new Known(
            filled(1, -FAR),
            filled(1, FAR),
            1,
            x -> Optional.of(new Functions.Builder().add(0, x[0]).build()).filter(any -> x[0] >= 0),
            false);
    assertThat(solved(problem, TrustRegionSqp.Status.STALLED, 0).point()).containsExactly(0);
  }

  @Test
  void aStartThatCannotBeEvaluatedIsAFailure() {
    solved(
        new Known(filled(1, -1), filled(1, 1), 1, x -> Optional.empty(), false),
        TrustRegionSqp.Status.FAILED,
        0);
  }
}
