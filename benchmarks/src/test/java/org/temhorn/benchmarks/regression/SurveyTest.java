package org.temhorn.benchmarks.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyTest {
  @Test
  void printsTimesAndTheSpeedUpsThatWereMeasured() {
    Survey survey = new Survey();
    survey.add("peer", 160);
    for (int round = 0; round < 2; round++) {
      survey.add("baseline", 2e-3);
      survey.add("Evaluation.tuned fast", 40e-6);
      survey.add("FullWave.sweep", 0.2);
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    survey.print(new PrintStream(printed, true, StandardCharsets.UTF_8));
    assertThat(printed.toString(StandardCharsets.UTF_8).replaceAll(" +", " "))
        .contains(
            "Evaluation.tuned fast 40.0 us 40.0 us to 40.0 us 25,000",
            "fast against the baseline 50.0",
            "full-wave against the peer 800")
        .doesNotContain("aperture", "plain");
  }

  @Test
  void aBaselinesRateIsItsLastLine() {
    assertThat(Survey.rateIn("warming up\r\n 612.5\r\n")).isEqualTo(612.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-3", "NaN", "612,5", "612 a second"})
  void anythingElseIsRefused(String output) {
    assertThatThrownBy(() -> Survey.rateIn(output)).hasMessageContaining("evaluations per second");
  }
}
