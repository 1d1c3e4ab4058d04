package org.temhorn.benchmarks.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
  private static Estimate ofLogs(double... logs) {
    return Estimate.of(Arrays.stream(logs).map(Math::exp).boxed().toList());
  }

  /** Mean 2 and standard deviation 1; Student's t for 2 degrees of freedom is 4.303. */
  @Test
  void fewSamplesGetStudentsInterval() {
    Estimate estimate = ofLogs(3, 1, 2);
    assertThat(Math.log(estimate.value())).isCloseTo(2, within(1e-12));
    assertThat(Math.log(estimate.low())).isCloseTo(2 - 4.303 / Math.sqrt(3), within(1e-3));
    assertThat(Math.log(estimate.high())).isCloseTo(2 + 4.303 / Math.sqrt(3), within(1e-3));
  }

  /** Winsorized to 1 1 2 3 3, whose squared deviations sum to 4, with three samples kept. */
  @Test
  void fiveSamplesLoseTheirExtremes() {
    Estimate estimate = ofLogs(2, 40, 1, -7, 3);
    assertThat(Math.log(estimate.value())).isCloseTo(2, within(1e-12));
    assertThat(Math.log(estimate.high())).isCloseTo(2 + 4.303 * Math.sqrt(4.0 / 6), within(1e-3));
  }

  @Test
  void oneSampleBoundsNothing() {
    assertThat(ofLogs(0)).isEqualTo(new Estimate(1, 0, Double.POSITIVE_INFINITY));
  }

  @Test
  void pairingCancelsWhatBothSidesSuffered() {
    Estimate ratio = Estimate.ofRatios(List.of(1.2, 6.0, 2.4), List.of(1.0, 5.0, 2.0));
    assertThat(ratio.low()).isCloseTo(1.2, within(1e-9));
    assertThat(ratio.high()).isCloseTo(1.2, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 10, 15})
  void nineteenIntervalsInTwentyHoldTheTruth(int count) {
    Random random = new Random(count);
    long covering =
        Stream.generate(
                () -> ofLogs(DoubleStream.generate(random::nextGaussian).limit(count).toArray()))
            .limit(2000)
            .filter(estimate -> estimate.low() < 1 && 1 < estimate.high())
            .count();
    assertThat(covering / 2000.0).isCloseTo(0.95, within(0.025));
  }
}
