package org.temhorn.physics.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.temhorn.physics.geometry.StripLine;

class StripTableTest {
  @Test
  void followsTheFormulaInsideTheTableAndBeyondIt() {
    for (double ratio = 1e-3; ratio < 1e3; ratio *= 1.003) {
      assertThat(StripTable.impedance(ratio, 1))
          .isCloseTo(StripLine.impedance(ratio), withinPercentage(0.025));
    }
  }
}
