package org.temhorn.optimizer.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.TaperFamily;

class SpecBuilderTest {
  private static final Band BAND = new Band(1e9, 4e9);

  @Test
  void aBareBandAsksForTenDecibelsOfReturnLoss() {
    Spec spec = Spec.forBand(BAND).build();

    assertThat(spec.requirements())
        .containsExactly(new Requirement(Figure.RETURN_LOSS, new Limit.AtLeast(10), BAND));
    assertThat(spec.portImpedance()).isEqualTo(50);
    assertThat(spec.search().tapers()).containsExactly(TaperFamily.values());
    assertThat(spec.search().model()).isEqualTo(ModelKind.FAST);
    // Two strips in air have 50 ohms when they are six times as wide as their gap.
    assertThat(spec.feed().width() / spec.feed().gap()).isCloseTo(6, within(0.05));
  }

  @Test
  void defaultSizesScaleWithTheWavelength() {
    Spec low = Spec.forBand(BAND).build();
    Spec high = Spec.forBand(new Band(10e9, 40e9)).build();

    assertThat(low.search().length()).isEqualTo(new Range(0.075, 0.2));
    assertThat(high.search().length()).isEqualTo(new Range(0.0075, 0.02));
    assertThat(high.feed().gap()).isCloseTo(low.feed().gap() / 10, withinPercentage(1e-6));
    assertThat(high.feed().length()).isCloseTo(low.feed().length() / 10, withinPercentage(1e-6));
  }

  @Test
  void aBeamFigureAllowsLongerHorns() {
    Spec spec = Spec.forBand(new Band(1e9, 4e9)).maximize(Figure.DIRECTIVITY).build();

    assertThat(spec.search().length()).isEqualTo(new Range(0.075, 0.45));
  }

  @Test
  void theDefaultLengthsTakeInARequiredLength() {
    Spec small = Spec.forBand(BAND).require(Figure.LENGTH, new Limit.AtMost(0.05)).build();
    Spec large = Spec.forBand(BAND).require(Figure.LENGTH, new Limit.AtLeast(0.6)).build();

    assertThat(small.search().length().high()).isEqualTo(0.05);
    assertThat(small.search().length().isFixed()).isFalse();
    assertThat(large.search().length().low()).isEqualTo(0.6);
    assertThat(large.search().length().isFixed()).isFalse();
  }
}
