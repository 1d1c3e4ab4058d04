package org.temhorn.formats.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 3, 0",
    "-0.0001, 2, 0",
    "1200, 2, 1200",
    "0.125, 2, 0.12",
    "0.375, 2, 0.38",
    "-2.5, 0, -2",
    // As doubles, these two lie just below and just above a half.
    "2.675, 2, 2.67",
    "8.345, 2, 8.35"
  })
  void roundsToPlaces(double value, int places, String spelled) {
    assertThat(Decimals.places(value, places)).isEqualTo(spelled);
  }

  @ParameterizedTest
  @CsvSource({"0, 4, 0", "1000, 2, 1000", "999.96, 4, 1000", "-0.00123456, 3, -0.00123"})
  void roundsToSignificantDigits(double value, int digits, String spelled) {
    assertThat(Decimals.significant(value, digits)).isEqualTo(spelled);
  }

  @Test
  void roundsAsExactArithmeticDoes() {
    for (double value : awkwardValues()) {
      BigDecimal exact = new BigDecimal(value);
      for (int digits = 1; digits <= 17; digits++) {
        assertThat(new BigDecimal(Decimals.places(value, digits)))
            .isEqualByComparingTo(exact.setScale(digits, RoundingMode.HALF_EVEN));
        assertThat(new BigDecimal(Decimals.significant(value, digits)))
            .isEqualByComparingTo(exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
      }
    }
  }

  /** Powers of ten and decimal halves, with the doubles on either side and of either sign. */
  private static double[] awkwardValues() {
    Random random = new Random(1);
    return IntStream.rangeClosed(-30, 30)
        .boxed()
        .flatMapToDouble(
            power ->
                DoubleStream.of(
                    Double.parseDouble("1e" + power),
                    Double.parseDouble("9.99999999999995e" + power),
                    Double.parseDouble(random.nextInt(100) + ".5e" + power),
                    Double.parseDouble(random.nextInt(1_000_000_000) + ".5e" + power),
                    Double.parseDouble(random.nextDouble(1, 10) + "e" + power)))
        .flatMap(value -> DoubleStream.of(Math.nextDown(value), value, Math.nextUp(value)))
        .flatMap(value -> DoubleStream.of(value, -value))
        .toArray();
  }
}
