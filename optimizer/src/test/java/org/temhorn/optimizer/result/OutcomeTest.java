package org.temhorn.optimizer.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

class OutcomeTest {
  @ParameterizedTest
  @CsvSource({
    "10.5, 10.3, MET",
    "10.1, 10.3, TOO_CLOSE",
    "10.5, 10.1, TOO_CLOSE",
    "10.5, 9.46, MISSED_WITH_LONGER_CABLE",
    "10.1, 9.46, MISSED_WITH_LONGER_CABLE",
    "9.9, 9.46, MISSED",
    "9.9, 10.5, MISSED",
    "NaN, 10.5, MISSED"
  })
  void aMissWithAnyCableOutranksAMarginWithinTheError(
      double modelled, double longer, Outcome expected) {
    Requirement tenDecibels =
        new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(10), Band.at(4e9));
    Compliance compliance =
        new Compliance(
            Condition.of(tenDecibels),
            new Verdict(tenDecibels, modelled, 0.2),
            Optional.of(new Verdict(tenDecibels, longer, 0.2)));

    assertThat(compliance.outcome()).isEqualTo(expected);
    assertThat(compliance.isMet()).isEqualTo(expected == Outcome.MET);
  }
}
