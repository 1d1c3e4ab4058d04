package org.temhorn.optimizer.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;

class CableAdviceTest {
  /** With 11 dB as modelled, 0.2 dB of estimated error, and this much with a longer cable. */
  @ParameterizedTest
  @CsvSource({
    "10.0, 10.3, MET, ",
    "10.2, 10.3, TOO_CLOSE, leaves return_loss >= 10.2 dB too close to call",
    "10.5, 10.3, MISSED_WITH_LONGER_CABLE, breaks return_loss >= 10.5 dB",
    "10.9, 10.3, MISSED_WITH_LONGER_CABLE, breaks return_loss >= 10.9 dB",
    "11.5, 10.3, MISSED, misses return_loss >= 11.5 dB by a further 0.7 dB",
    "10.9, 10.95, TOO_CLOSE, ",
    "11.5, 10.95, MISSED, "
  })
  void aCableThatCostsALimitCallsForAFerriteHoweverTightTheLimit(
      double limit, double longer, Outcome outcome, String reason) {
    Scorer scorer =
        new Scorer(
            Spec.forBand(Invented.BAND)
                .require(Figure.RETURN_LOSS, new Limit.AtLeast(limit))
                .buildAssembly());
    Assembly assembly = Assembly.of(Invented.horn(100).horn());
    AssemblyResponse modelled = AssemblyResponse.of(Invented.matched(11));
    Measurement measurement = new Measurement(scorer, Geometry.of(assembly), modelled);
    double[] errors = new double[scorer.readings().size()];
    Arrays.fill(errors, 0.2);
    Findings findings =
        measurement.findings(
            errors,
            new BuildYield(1, modelled.model(), Map.of(), Optional.empty()),
            Optional.of(
                measurement.longerCables(
                    modelled, List.of(AssemblyResponse.of(Invented.matched(longer))))));

    AssemblyCandidate horn = new Assessor(scorer).assess(assembly, findings, modelled);

    assertThat(horn.compliance().get(0).outcome()).isEqualTo(outcome);
    Optional<String> advice = horn.cable().orElseThrow().ferriteAdvice();
    if (reason == null) {
      assertThat(advice).isEmpty();
    } else {
      assertThat(advice.orElseThrow()).contains(reason, "ferrite");
    }
  }
}
