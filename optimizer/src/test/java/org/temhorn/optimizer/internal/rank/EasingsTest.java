package org.temhorn.optimizer.internal.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.score.Invented;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Conflict;
import org.temhorn.optimizer.result.Outcome;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;

class EasingsTest {
  private static final AssemblySpec SPEC =
      Spec.forBand(Invented.BAND)
          .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
          .require(Figure.BEAMWIDTH_H, new Limit.Near(Math.toRadians(50), Math.toRadians(5)))
          .require(Figure.LENGTH, new Limit.AtMost(0.1))
          .buildAssembly();

  /** Its beam is 40° wide, and its match is worst in the middle of the band. */
  private static AssemblyCandidate horn(AssemblySpec spec) {
    return Invented.assess(new Scorer(spec), Invented.horn(100), Invented.matched(12, 8.77, 15))
        .candidate();
  }

  @Test
  void eachMissSaysHowFarToEaseAndWhere() {
    assertThat(Easings.of(SPEC, horn(SPEC), List.of()))
        .satisfiesExactly(
            match ->
                assertThat(match)
                    .startsWith("Ease return_loss by 1.3 dB, to >= 8.7 dB. ")
                    .endsWith("by 1.23 dB: it has 8.77 dB at 3 GHz."),
            beam ->
                assertThat(beam)
                    .startsWith("Also ease beamwidth_h by 5 deg, to 50 deg +/- 10 deg. ")
                    .contains("its range is 40 deg to 40 deg"));
  }

  @Test
  void theNearestHornMeetsTheEasedLimit() {
    AssemblySpec eased =
        Spec.forBand(Invented.BAND)
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(8.7))
            .buildAssembly();

    Compliance match = horn(eased).compliance().get(0);

    assertThat(match.outcome()).isEqualTo(Outcome.MET);
    assertThat(match.frequency()).hasValue(3e9);
    assertThat(match.range().orElseThrow().high()).isCloseTo(15, within(1e-4));
  }

  @Test
  void conflictsAreAlternativesAndOneThatIsNotEnoughIsOnlyAMiss() {
    List<Conflict> conflicts =
        List.of(
            new Conflict(SPEC.conditions().get(2), 0.0121, false),
            new Conflict(SPEC.conditions().get(1), Double.POSITIVE_INFINITY, true),
            new Conflict(SPEC.conditions().get(0), 2, true));

    assertThat(Easings.of(SPEC, horn(SPEC), conflicts))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("Ease return_loss by 2 dB, to >= 8 dB. The nearest horn misses"),
            second ->
                assertThat(second).startsWith("Or ease length by about 12.1 mm, to <= 112.1 mm."),
            third -> assertThat(third).startsWith("The nearest horn misses beamwidth_h"));
  }
}
