package org.temhorn.optimizer.internal.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.FullWaveModel;
import org.temhorn.physics.fullwave.MeshLevel;
import org.temhorn.physics.geometry.ConnectorType;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.TaperFamily;

/** The slopes that the polish goes by, against central differences of full solutions. */
class SlopeGridTest {

  private static final Band BAND = new Band(3e9, 6e9);

  @Test
  void everyGenesSlopeOfS11AndOfTheBackLobeIsThatOfDifferences() {
    AssemblySpec spec =
        Spec.forBand(BAND)
            .connector(ConnectorType.SMA)
            .mount(MountKind.THROUGH)
            .tapers(List.of(TaperFamily.EXPONENTIAL))
            .length(new Range(0.03, 0.05))
            .require(Figure.RETURN_LOSS, new Limit.AtLeast(10))
            .require(new Requirement(Figure.BACK_LOBE, new Limit.AtMost(-8), Band.at(5e9)))
            .liftGuard(Figure.BORESIGHT_DIP)
            .minimize(Figure.LENGTH)
            .buildAssembly();
    Genome genome = new Genome(spec);
    Scorer scorer = new Scorer(spec);
    double[] genes =
        genome.refined(new Random(3).doubles(genome.searchedSize(), 0.4, 0.6).toArray());
    BiFunction<Integer, Double, Geometry> moved =
        (gene, by) -> {
          double[] changed = genes.clone();
          changed[gene] += by;
          return genome.decode(changed).geometry();
        };
    Geometry horn = moved.apply(0, 0.0);
    // Differences on the coarse mesh follow its own error, and are no measure of a slope.
    FullWaveModel solver = new FullWaveModel().withMesh(MeshLevel.STANDARD).withThreads(2);
    Sampling sampling = new Samplings(scorer).of(horn).steering();
    AssemblyResponse response = solver.solve(horn.assembly(), sampling);
    Curves curves = new Curves(scorer, sampling, horn, response, scorer.measure(horn, response));
    SlopeGrid grid = SlopeGrid.of(scorer, curves, curves.centre(), horn, true);
    int[] free = genome.shapingGenes(genes);
    List<Geometry> copies = Arrays.stream(free).mapToObj(gene -> moved.apply(gene, 0.002)).toList();

    List<double[]> changes =
        grid.changes(
            horn,
            copies,
            solver.solveWithSlopes(
                horn.assembly(),
                copies.stream().map(Geometry::assembly).toList(),
                grid.sampling()));

    Function<Geometry, double[]> solved =
        each -> curves.vector(each, solver.solveLike(horn.assembly(), each.assembly(), sampling));
    assertThat(free).hasSizeGreaterThan(15);
    for (int i = 0; i < free.length; i++) {
      double[] difference =
          MathArrays.ebeSubtract(
              solved.apply(moved.apply(free[i], 0.01)), solved.apply(moved.apply(free[i], -0.01)));

      assertThat(MathArrays.distance(MathArrays.scale(10, changes.get(i)), difference))
          .as("gene %d", free[i])
          .isLessThan(0.05 * MathArrays.safeNorm(difference));
    }
  }
}
