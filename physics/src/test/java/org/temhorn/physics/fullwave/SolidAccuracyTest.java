package org.temhorn.physics.fullwave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.reference.SolidHorn;
import org.temhorn.physics.response.AssemblyBeam;

/** Horns with thick sheet and plastic, against another moment solver. */
@Tag("slow")
class SolidAccuracyTest {
  @ParameterizedTest
  @EnumSource
  void theMatchTheBeamAndTheLossAgree(SolidHorn horn) {
    CheckedAssembly solved =
        new FullWaveModel().withThreads(2).solveChecked(horn.assembly(), horn.sampling());
    int count = horn.sweep().size();
    double[] match = new double[count];
    double[] directivity = new double[count];
    double[] backLobe = new double[count];
    for (int i = 0; i < count; i++) {
      double[] theirs = horn.sweep().get(i);
      AssemblyBeam ours = solved.response().beams().get(i);
      match[i] =
          solved.response().reflection().s11(i).subtract(new Complex(theirs[1], theirs[2])).abs();
      directivity[i] = Math.abs(Figure.DIRECTIVITY.of(ours) - theirs[3]);
      backLobe[i] = Math.abs(Figure.BACK_LOBE.of(ours) - theirs[6]);
      assertThat(100 * ours.efficiency()).isCloseTo(theirs[8], within(0.5));
    }
    assertThat(Math.sqrt(StatUtils.sumSq(match) / count)).isLessThan(0.02);
    assertThat(StatUtils.percentile(directivity, 50)).isLessThan(0.05);
    assertThat(StatUtils.percentile(backLobe, 50)).isLessThan(0.2);
    assertThat(solved.powerImbalance()).isBetween(1e-9, 0.002);
  }
}
