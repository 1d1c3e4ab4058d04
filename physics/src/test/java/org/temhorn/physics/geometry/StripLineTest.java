package org.temhorn.physics.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StripLineTest {
  /** Two strips are two wires of radius w / 4, far apart: Z = (η / π) ln(4 gap / w). */
  @Test
  void narrowStripsActAsTwoWires() {
    assertThat(StripLine.impedance(0.01))
        .isCloseTo(FreeSpace.IMPEDANCE / Math.PI * Math.log(400), withinPercentage(0.05));
  }

  /** Palmer's fringing of a wide capacitor: C / ε = r + (1 + ln 2πr) / π, with r = width / gap. */
  @ParameterizedTest
  @ValueSource(doubles = {20, 50, 200})
  void wideStripsActAsAFringingCapacitor(double ratio) {
    double capacitance = ratio + (1 + Math.log(2 * Math.PI * ratio)) / Math.PI;
    assertThat(StripLine.impedance(ratio))
        .isCloseTo(FreeSpace.IMPEDANCE / capacitance, withinPercentage(0.3));
  }

  /** The thesis's eq. 3.29 gives one strip over its image, to about 1%. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 4.75, 6, 10})
  void thePairHasTwiceTheImpedanceOfOneStripOverGround(double ratio) {
    double one = 120 * Math.PI / (2 * ratio + 1.393 + 0.667 * Math.log(2 * ratio + 1.444));
    assertThat(StripLine.impedance(ratio)).isCloseTo(2 * one, withinPercentage(1));
  }

  @Test
  void proportionsGiveBackTheirImpedance() {
    for (double ohms = 0.5; ohms < 1000; ohms *= 1.07) {
      assertThat(StripLine.impedance(StripLine.widthOverGap(ohms)))
          .isCloseTo(ohms, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -50, 0.01, 5000, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesAnImpedanceThatNoPlatesHave(double ohms) {
    assertThatThrownBy(() -> StripLine.widthOverGap(ohms))
        .hasMessageContaining("no pair of plates");
  }
}
