package org.temhorn.optimizer.internal.polish;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.taper.HornDesign;

class GoalTest {

  /** Of a horn 50 mm long, by its value of the one objective. */
  private static DoubleUnaryOperator standing(Figure minimized) {
    AssemblySpec spec = Spec.forBand(new Band(2e9, 8e9)).minimize(minimized).buildAssembly();
    Geometry horn = new Geometry.Ideal(HornDesign.square(spec.feed(), 0.05, 0.5).horn());
    Goal goal = Goal.leading(new Scorer(spec), new double[] {-30, 0.05});
    BuildYield all = new BuildYield(1, ModelKind.FULL_WAVE, Map.of(), Optional.empty());
    return value ->
        goal.standing(
            new Findings(
                new double[] {value, 0.05}, new double[2], Map.of(), all, Optional.empty()),
            horn);
  }

  @Test
  void ringingBeyondWhatSolversResolveGainsNothing() {
    DoubleUnaryOperator ringing = standing(Figure.RINGING);
    DoubleUnaryOperator backLobe = standing(Figure.BACK_LOBE);

    assertThat(ringing.applyAsDouble(-47)).isLessThan(ringing.applyAsDouble(-45));
    assertThat(ringing.applyAsDouble(-60)).isEqualTo(ringing.applyAsDouble(-50));
    assertThat(backLobe.applyAsDouble(-60)).isLessThan(backLobe.applyAsDouble(-50));
  }
}
