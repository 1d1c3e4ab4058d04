package org.temhorn.optimizer.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.function.Sinc;
import org.junit.jupiter.api.Test;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.response.Cut;

/** The smooth quantities that a polish follows in place of figures that jump. */
class StandInTest {
  private static final BeamLevels LEVELS = new BeamLevels(Math.toRadians(2), 1);

  /** By the signed angle in degrees. */
  private static Cut cut(DoubleUnaryOperator power) {
    float[][] halves = new float[2][361];
    for (int i = 0; i < 361; i++) {
      halves[0][i] = (float) (power.applyAsDouble(i / 2.0) + 1e-9);
      halves[1][i] = (float) (power.applyAsDouble(-i / 2.0) + 1e-9);
    }
    return new Cut(halves[0], halves[1]);
  }

  private static double lobe(DoubleUnaryOperator power) {
    return 20 * Math.log10(LEVELS.highestLobe(cut(power)));
  }

  private static double gaussian(double angle, double width) {
    return Invented.gaussian(width).applyAsDouble(angle);
  }

  /** The first side lobe of a uniform aperture is −13.26 dB. */
  @Test
  void aSideLobeCountsAtItsOwnLevel() {
    assertThat(lobe(angle -> Math.pow(new Sinc(true).value(angle / 30), 2)))
        .isCloseTo(-13.26, within(0.1));
  }

  @Test
  void aCleanSkirtDoesNotCount() {
    assertThat(lobe(angle -> gaussian(angle, 30))).isLessThan(-20);
    assertThat(lobe(angle -> gaussian(angle, 100))).isLessThan(-18);
  }

  @Test
  void aLobeGainsNothingByMergingIntoAShoulder() {
    DoubleUnaryOperator shouldered =
        angle ->
            Math.max(gaussian(angle, 40), 0.4 * gaussian(Math.max(0, Math.abs(angle) - 50), 30));
    assertThat(Lobes.sideLobe(cut(shouldered))).isEqualTo(Lobes.NO_LOBE);
    assertThat(lobe(shouldered)).isCloseTo(10 * Math.log10(0.4), within(0.05));
  }

  @Test
  void theSquintsStandInMeetsItsLimitWhereTheSquintDoes() {
    double limit = Math.toRadians(8);
    for (int side : List.of(-1, 1)) {
      assertThat(Beamwidths.squintToward(cut(angle -> gaussian(angle - side * 8, 60)), side, limit))
          .isCloseTo(limit, withinPercentage(2));
      assertThat(Beamwidths.squintToward(cut(angle -> gaussian(angle - side * 7, 60)), side, limit))
          .isLessThan(limit);
      assertThat(Beamwidths.squintToward(cut(angle -> gaussian(angle - side * 9, 60)), side, limit))
          .isGreaterThan(limit);
    }
  }

  @Test
  void itRisesSmoothlyWhileAShoulderMakesTheSquintJump() {
    DoubleFunction<Cut> shouldered =
        level -> cut(angle -> Math.max(gaussian(angle, 40), angle > 0 && angle < 80 ? level : 0));
    assertThat(
            Math.toDegrees(
                Lobes.squint(shouldered.apply(0.501)) - Lobes.squint(shouldered.apply(0.499))))
        .isGreaterThan(25);
    assertThat(
            Math.toDegrees(Beamwidths.squintToward(shouldered.apply(0.499), 1, Math.toRadians(8))))
        .isBetween(7.9, 8.0);
    assertThat(
            Math.toDegrees(Beamwidths.squintToward(shouldered.apply(0.501), 1, Math.toRadians(8))))
        .isBetween(8.0, 8.1);
  }
}
