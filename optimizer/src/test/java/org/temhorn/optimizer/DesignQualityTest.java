package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.TaperFamily;

/**
 * The bars at an ideal port are the first release's winners: 37.2 mm and 27.2 dB, full-wave, with
 * seed 7. That with a connector is the second release's 24.0 mm, which had no shape guard.
 */
@Tag("slow")
class DesignQualityTest {
  private static final Band UWB = new Band(3.1e9, 10.6e9);

  private static SpecBuilder uwb(double cube) {
    return Spec.forBand(UWB)
        .feedGap(1.6e-3)
        .feedLength(0.01)
        .population(60)
        .generations(30)
        .flareAngle(new Range(Math.toRadians(15), Math.toRadians(80)))
        .require(Figure.WIDTH, new Limit.AtMost(cube))
        .require(Figure.HEIGHT, new Limit.AtMost(cube));
  }

  @Test
  void beatsTheShortestHornKnown() {
    Limit forty = new Limit.Near(Math.toRadians(40), Math.toRadians(4));
    Spec spec =
        uwb(0.13)
            .length(new Range(0.03, 0.15))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
            .require(Figure.BACK_LOBE, new Limit.AtMost(-12))
            .require(new Requirement(Figure.BEAMWIDTH_H, forty, Band.at(7e9)))
            .minimize(Figure.LENGTH)
            .maximize(Figure.RETURN_LOSS)
            .build();
    DesignResult result = Designer.of(spec).seed(11).design();
    assertThat(result.candidates()).hasSize(10).allMatch(Candidate::meetsSpec);
    assertThat(result.candidates().get(0).design().length()).isLessThan(0.0372);
  }

  /** The longer cables decide this one, so a polish that ignores them ends on a horn that fails. */
  @Test
  void beatsTheShortestHornKnownWithAConnector() {
    AssemblySpec spec =
        Spec.forBand(UWB)
            .connector(ConnectorType.SMA)
            .feedLength(0.025)
            .tapers(List.of(TaperFamily.SPLINE))
            .population(40)
            .generations(20)
            .length(new Range(0.02, 0.1))
            .flareAngle(new Range(Math.toRadians(15), Math.toRadians(140)))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
            .require(Figure.BACK_LOBE, new Limit.AtMost(-8))
            .require(Figure.REALIZED_GAIN, new Limit.AtLeast(5))
            .require(Figure.WIDTH, new Limit.AtMost(0.13))
            .require(Figure.HEIGHT, new Limit.AtMost(0.13))
            .minimize(Figure.LENGTH)
            .buildAssembly();

    AssemblyResult result = Designer.of(spec).seed(13).designAssembly();

    assertThat(result.meetsSpec()).isTrue();
    assertThat(result.candidates().get(0).assembly().length()).isLessThan(0.024);
    assertThat(result.candidates()).hasSize(10).allMatch(AssemblyCandidate::meetsSpec);
  }

  @Test
  void beatsTheBestMatchKnown() {
    Spec spec = uwb(0.1).length(new Range(0.04, 0.1)).maximize(Figure.RETURN_LOSS).build();
    Candidate best = Designer.of(spec).seed(12).design().candidates().get(0);
    assertThat(best.meetsSpec()).isTrue();
    assertThat(best.objectives().get(0)).isGreaterThan(27.2);
  }
}
