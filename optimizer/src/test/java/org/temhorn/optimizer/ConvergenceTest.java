package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.temhorn.optimizer.internal.shape.ShapeGuard;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.run.Checkpoint;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.TaperFamily;

/** A small spec with limits on its beamwidth and squint. */
@Tag("slow")
class ConvergenceTest {
  private static final Band BAND = new Band(4e9, 6e9);
  private static final Checkpoint FIRST_RUN = new Checkpoint();
  private static final AssemblyResult RESULT =
      Designer.of(spec(12).buildAssembly()).checkpoint(FIRST_RUN).designAssembly();

  private static SpecBuilder spec(double returnLoss) {
    return Spec.forBand(BAND)
        .connector(ConnectorType.SMA)
        .mount(MountKind.THROUGH)
        .tapers(List.of(TaperFamily.SPLINE))
        .length(new Range(0.012, 0.04))
        .flareAngle(new Range(0.3, 1.9))
        .require(Figure.RETURN_LOSS, new Limit.AtLeast(returnLoss))
        .require(Figure.BEAMWIDTH_H, new Limit.AtMost(Math.toRadians(85)))
        .require(Figure.SQUINT, new Limit.AtMost(Math.toRadians(8)))
        .require(Figure.WIDTH, new Limit.AtMost(0.06))
        .require(Figure.HEIGHT, new Limit.AtMost(0.06))
        .minimize(Figure.LENGTH)
        .population(40)
        .generations(25);
  }

  private static Assembly winner(AssemblyResult result) {
    return result.candidates().get(0).assembly();
  }

  /**
   * Each step is kept under a digest of its inputs, so another seed redoes just those that it
   * changes.
   */
  @ParameterizedTest
  @ValueSource(longs = {2, 3})
  void everySeedConvergesOnOneLength(long seed) {
    Checkpoint steps = new Checkpoint();
    FIRST_RUN.entries().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith("verify/"))
        .forEach(entry -> steps.put(entry.getKey(), entry.getValue()));

    AssemblyResult other =
        Designer.of(spec(12).buildAssembly()).seed(seed).checkpoint(steps).designAssembly();

    assertThat(List.of(RESULT, other))
        .allMatch(result -> result.meetsSpec() && result.report().converged());
    assertThat(winner(other).length()).isCloseTo(winner(RESULT).length(), withinPercentage(3));
  }

  @Test
  void theListHoldsTenHornsThatPassAndKeepTheGuard() {
    assertThat(RESULT.candidates())
        .hasSize(10)
        .allMatch(AssemblyCandidate::meetsSpec)
        .allMatch(horn -> ShapeGuard.warnings(horn.assembly()).isEmpty());
  }
}
