package org.temhorn.benchmarks.regression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingsTest {
  private static Readings gain(double value) {
    return Readings.parse("[0.01s][warning] of the JVM\n" + Readings.line("gain", value, 0.01));
  }

  @ParameterizedTest
  @CsvSource({"8, 8.009", "NaN, NaN", "-Infinity, -Infinity"})
  void roundingIsNoChange(double before, double after) {
    assertThat(gain(after).changesSince(gain(before))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"8, 8.011", "8, 7.989", "8, NaN", "NaN, 8", "8, Infinity"})
  void anythingMoreIs(double before, double after) {
    assertThat(gain(after).changesSince(gain(before)))
        .containsExactly(new Readings.Change("gain", before, after));
  }

  @Test
  void aReadingThatComesOrGoesIsAChange() {
    assertThat(gain(8).changesSince(Readings.parse(""))).hasSize(1);
    assertThat(Readings.parse("").changesSince(gain(8))).hasSize(1);
  }
}
