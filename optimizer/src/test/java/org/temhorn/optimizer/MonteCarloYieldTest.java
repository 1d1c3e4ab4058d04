package org.temhorn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.score.BuiltObjective;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.BuildError;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.launch.StandardLaunch;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.HornDesign;

/** A plain horn, so that no change to the search moves the case. */
@Tag("slow")
class MonteCarloYieldTest {
  private static final Band BAND = new Band(3e9, 5e9);

  /** With limits so near the horn's own figures that many fail, and each built horn solved. */
  @Test
  void theYieldAndTheBuiltObjectiveAreThoseOfAMonteCarloOfFullSolutions() {
    Assembly drawn =
        StandardLaunch.fit(
            HornDesign.square(StandardLaunch.feed(ConnectorType.SMA), 0.06, 0.7).horn(),
            Connector.of(ConnectorType.SMA, new Mount.End()));
    double limit =
        Designer.of(Spec.forBand(BAND).connector(ConnectorType.SMA).buildAssembly())
                .check(drawn)
                .figures()
                .get(Figure.RETURN_LOSS)
            - 0.25;
    AssemblySpec tight =
        Spec.forBand(BAND)
            .connector(ConnectorType.SMA)
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(limit))
            .liftGuard(Figure.BORESIGHT_DIP)
            .buildAssembly();
    Sampling match = new Sampling(50, BAND.evenly(41), new double[0], 5);
    FullWaveModel coarse = new FullWaveModel().withMesh(MeshLevel.COARSE);
    double asDrawn = Figure.RETURN_LOSS.worst(drawn, coarse.solve(drawn, match), BAND);
    SobolSequenceGenerator draws = new SobolSequenceGenerator(5);
    List<Assembly> built =
        Stream.generate(() -> built(drawn, draws.nextVector())).limit(256).toList();

    double[] losses =
        Parallel.map(2, built.size(), i -> coarse.solveLike(drawn, built.get(i), match)).stream()
            .mapToDouble(each -> asDrawn - Figure.RETURN_LOSS.worst(drawn, each, BAND))
            .sorted()
            .toArray();
    long passed = Arrays.stream(losses).filter(loss -> loss <= 0.25).count();

    BuildYield claimed = Designer.of(tight).check(drawn).buildYield();
    assertThat(claimed.share()).isBetween(0.2, 0.9).isCloseTo(passed / 256.0, within(0.05));
    assertThat(claimed.shareWithout().get(claimed.costliest().orElseThrow()))
        .isGreaterThan(claimed.share());
    assertThat(lossOfFourInFive(drawn, coarse)).isCloseTo(losses[204], withinPercentage(25));
  }

  private static double lossOfFourInFive(Assembly drawn, FullWaveModel solver) {
    Scorer scorer =
        new Scorer(
            Spec.forBand(BAND)
                .connector(ConnectorType.SMA)
                .maximize(Figure.RETURN_LOSS)
                .buildAssembly());
    Geometry horn = Geometry.of(drawn);
    Sampling steering = new Samplings(scorer).of(horn).built();
    BuiltObjective objective =
        BuiltObjective.of(
                scorer,
                horn,
                solver.solve(drawn, steering),
                steering,
                new SolverPool(Run.unattended(1, 1), scorer.spec(), Designer.DEFAULT_MAX_UNKNOWNS)
                    .solver())
            .orElseThrow();
    return objective.drawn() - objective.built();
  }

  private static Assembly built(Assembly drawn, double[] draw) {
    double[] unit = Arrays.stream(draw).map(each -> 2 * each - 1).toArray();
    Tolerances most = Tolerances.USUAL;
    BuildError upper =
        new BuildError(unit[0] * most.gap(), unit[1] * most.cut(), unit[2] * most.bend());
    BuildError lower = new BuildError(0, unit[3] * most.cut(), unit[4] * most.bend());
    return new Assembly(
        upper.applyTo(drawn).upper(), lower.applyTo(drawn).lower(), drawn.connector());
  }
}
