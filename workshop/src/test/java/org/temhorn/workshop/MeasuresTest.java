package org.temhorn.workshop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0000004, 0",
    "-0.05, -0.05",
    "100, 100",
    "9.9999996, 10",
    "-12.0003004, -12.0003",
    "0.000001, 0.000001",
    "3e12, 3000000000000"
  })
  void aCoordinateIsRoundedAndHasNoTrailingZerosOrNegativeZero(double value, String spelled) {
    assertThat(Measures.places(value, 6)).isEqualTo(spelled);
  }
}
