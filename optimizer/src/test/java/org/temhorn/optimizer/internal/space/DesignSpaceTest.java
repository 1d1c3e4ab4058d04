package org.temhorn.optimizer.internal.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.polish.ShapeFit;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Construction;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.shape.ShapeGuard;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.optimizer.spec.SpecBuilder;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.taper.TaperFamily;

class DesignSpaceTest {
  private static SpecBuilder spec() {
    return Spec.forBand(new Band(3e9, 8e9))
        .connector(ConnectorType.SMA)
        .length(new Range(0.03, 0.08))
        .flareAngle(new Range(0.4, 2))
        .layouts(List.of(Layout.values()))
        .edges(List.of(Edge.values()))
        .loading(new Range(0, 300))
        .require(Figure.WIDTH, new Limit.AtMost(0.09))
        .require(Figure.OVERALL_HEIGHT, new Limit.AtMost(0.09))
        .minimize(Figure.LENGTH);
  }

  private static TaperSpace drawn(AssemblySpec spec, TaperFamily family, long seed) {
    Genome genome = new Genome(spec);
    return TaperSpace.near(
        spec,
        genome,
        new Random(seed).doubles(genome.searchedSize(), 0.15, 0.85).toArray(),
        family);
  }

  @ParameterizedTest
  @EnumSource(TaperFamily.class)
  void everyVariableKeepsTheRowsSoThatTheSolverCanKeepItsMesh(TaperFamily family) {
    AssemblySpec spec = spec().buildAssembly();
    for (int seed = 0; seed < 8; seed++) {
      TaperSpace space = drawn(spec, family, seed);
      Assembly start = space.design(space.start()).plates();
      for (int i = 0; i < space.variables().size(); i++) {
        double[] moved = space.start();
        moved[i] +=
            space.variables().get(i).inward(moved[i], 1e-3 * space.variables().get(i).scale());
        Assembly changed = space.design(moved).plates();
        assertThat(changed.upper().rows()).hasSameSizeAs(start.upper().rows());
        assertThat(changed.lower().rows()).hasSameSizeAs(start.lower().rows());
        assertThat(changed.length()).isBetween(0.03 - 1e-12, 0.08);
      }
    }
  }

  @Test
  void anyDrawnHornIsBroughtWithinTheGuardAndTheSizeLimits() {
    AssemblySpec spec = spec().buildAssembly();
    for (int seed = 0; seed < 8; seed++) {
      TaperSpace space = drawn(spec, TaperFamily.SPLINE, seed);
      Geometry fitted =
          space.design(ShapeFit.withinTheRules(new Scorer(spec), space, space.start())).geometry();
      assertThat(fitted.breach(true)).as("seed %d", seed).isZero();
      assertThat(ShapeGuard.warnings(fitted.assembly())).isEmpty();
      assertThat(fitted.size(Figure.WIDTH)).isLessThanOrEqualTo(0.09);
      assertThat(fitted.size(Figure.OVERALL_HEIGHT)).isLessThanOrEqualTo(0.09);
    }
  }

  @Test
  void aHornOfTheSpaceIsFoundAgainFromItsPlates() {
    AssemblySpec spec = spec().loading(new Range(0, 0)).buildAssembly();
    Scorer scorer = new Scorer(spec);
    Genome genome = new Genome(spec);
    for (int seed = 0; seed < 4; seed++) {
      TaperSpace own = drawn(spec, TaperFamily.SPLINE, seed);
      Assembly horn = own.design(ShapeFit.withinTheRules(scorer, own, own.start())).plates();
      TaperSpace middling =
          TaperSpace.near(
              spec,
              genome,
              genome.typical(Construction.of(horn), 0).orElseThrow(),
              TaperFamily.SPLINE,
              horn);
      assertSame(middling.design(ShapeFit.nearest(scorer, middling, horn)).plates(), horn, 0.15e-3);
    }
  }

  @Test
  void theUsersOwnHornIsTheStartOfItsSpaceAndKeepsEveryPart() {
    AssemblySpec spec = spec().buildAssembly();
    for (int seed = 0; seed < 8; seed++) {
      TaperSpace drawn = drawn(spec, TaperFamily.HECKEN, seed);
      Assembly horn = drawn.design(drawn.start()).plates().withThickness(0.2e-3);
      RowSpace space = new RowSpace(spec, horn);
      Design start = space.design(space.start());
      assertSame(start.geometry().assembly(), horn, 1e-9);
      assertThat(start.geometry().assembly().thickness()).isEqualTo(0.2e-3);
      space.rulesNear(horn).addExcesses(start, horn, excess -> assertThat(excess).isLessThan(1e-6));
    }
  }

  private static void assertSame(Assembly found, Assembly wanted, double tolerance) {
    for (PlateSide side : PlateSide.values()) {
      assertThat(MathArrays.distanceInf(numbers(found.plate(side)), numbers(wanted.plate(side))))
          .isLessThan(tolerance);
    }
  }

  private static double[] numbers(Plate plate) {
    return plate.rows().stream()
        .flatMapToDouble(row -> DoubleStream.of(row.z(), row.y(), row.width()))
        .toArray();
  }
}
