package org.temhorn.optimizer.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.ConnectorType;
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

  private static SpecBuilder inBox(double length, double height) {
    return Spec.forBand(new Band(3e9, 10e9))
        .require(Figure.OVERALL_LENGTH, new Limit.AtMost(length))
        .require(Figure.OVERALL_HEIGHT, new Limit.AtMost(height));
  }

  @ParameterizedTest
  @CsvSource({"0.03, 0.13", "0.06, 0.06", "0.3, 0.04", "0.5, 0.5"})
  void theRangesOfABoxHoldAHornThatFillsIt(double length, double height) {
    AssemblySpec spec = inBox(length, height).connector(ConnectorType.SMA).buildAssembly();
    LaunchSpace launch = spec.launch().orElseThrow();
    double flare = length - launch.longestFeed();

    assertThat(launch.mounts()).containsExactly(MountKind.values());
    assertThat(launch.longestFeed()).isLessThan(length / 2);
    assertThat(flare)
        .isStrictlyBetween(spec.search().length().low(), spec.search().length().high());
    assertThat(spec.search().length().high()).isLessThan(length);
    assertThat(2 * Math.atan(height / (2 * flare)))
        .isStrictlyBetween(spec.search().flareAngle().low(), spec.search().flareAngle().high());
    assertThat(Math.toDegrees(spec.search().flareAngle().high())).isLessThan(150.001);
  }

  @Test
  void anIdealPortsFeedAndLongestFlareFillTheBox() {
    Spec spec = inBox(0.02, 0.1).build();

    assertThat(spec.feed().length()).isCloseTo(0.004, within(1e-12));
    assertThat(spec.search().length().high()).isCloseTo(0.016, within(1e-12));
  }

  @Test
  void whatTheSpecStatesOutranksItsBox() {
    Range lengths = new Range(0.01, 0.02);
    Range angles = new Range(0.5, 1);
    Spec stated = inBox(0.06, 0.1).length(lengths).flareAngle(angles).feedLength(0.03).build();
    Spec limited = inBox(0.06, 0.1).require(Figure.LENGTH, new Limit.AtMost(0.025)).build();

    assertThat(stated.search().length()).isEqualTo(lengths);
    assertThat(stated.search().flareAngle()).isEqualTo(angles);
    assertThat(stated.feed().length()).isEqualTo(0.03);
    assertThat(limited.search().length().high()).isEqualTo(0.025);
  }
}
