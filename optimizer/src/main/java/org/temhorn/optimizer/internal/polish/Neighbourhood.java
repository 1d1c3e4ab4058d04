package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.score.BuildScatter;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.SlopeGrid;
import org.temhorn.optimizer.internal.shape.BuildVariation;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.fullwave.Linearized;

/**
 * The horns near one, to first order. One solution gives the slopes for every free gene and every
 * build error, and a trial is solved on the same mesh, stretched.
 */
final class Neighbourhood {

  /** Well above the solver's rounding, and small against any ripple. */
  private static final double NUDGE = 0.002;

  /** What was found at one horn. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Point(double[] curves, double[] buildExcesses) {}

  private final FullWaveEvaluator evaluator;
  private final Reference reference;
  private final Geometry centre;
  private final LinearVector curves;
  private final LinearVector buildExcesses;
  private final BuildScatter scatter;

  /**
   * @param values the curves of the horn that these genes give
   */
  Neighbourhood(
      FullWaveEvaluator evaluator,
      Scorer scorer,
      Reference reference,
      double[] genes,
      int[] free,
      double[] values) {
    this.evaluator = evaluator;
    this.reference = reference;
    centre = evaluator.geometry(genes);
    List<BuildVariation> variations =
        scorer.readsYield() ? BuildScatter.variations(scorer, centre.assembly()) : List.of();
    List<Geometry> copies =
        Stream.concat(
                Arrays.stream(free).mapToObj(gene -> nudged(genes, gene)),
                variations.stream().map(each -> Geometry.of(each.copy())))
            .toList();
    SlopeGrid grid = new SlopeGrid(scorer, reference.curves(), values, centre, true);
    Linearized solved =
        evaluator
            .pool()
            .solveWithSlopes(
                centre.assembly(),
                copies.stream().map(Geometry::assembly).toList(),
                grid.sampling());
    List<double[]> changes = grid.changes(centre, copies, solved);

    double[] excesses = BuildLimits.excesses(centre);
    List<double[]> curveSlopes = new ArrayList<>();
    List<double[]> excessSlopes = new ArrayList<>();
    for (int i = 0; i < free.length; i++) {
      double perNudge = 1 / nudge(genes[free[i]]);
      curveSlopes.add(Reference.finite(MathArrays.scale(perNudge, changes.get(i))));
      double[] change = MathArrays.ebeSubtract(BuildLimits.excesses(copies.get(i)), excesses);
      excessSlopes.add(MathArrays.scale(perNudge, change));
    }
    curves = new LinearVector(values, curveSlopes);
    buildExcesses = new LinearVector(excesses, excessSlopes);
    scatter =
        new BuildScatter(
            scorer,
            reference.curves(),
            values,
            variations,
            changes.subList(free.length, changes.size()));
  }

  LinearVector curves() {
    return curves;
  }

  LinearVector buildExcesses() {
    return buildExcesses;
  }

  BuildScatter scatter() {
    return scatter;
  }

  /** Where the linear model stands now. */
  Point here() {
    return new Point(curves.values(), buildExcesses.values());
  }

  void returnTo(Point point) {
    curves.moveTo(point.curves());
    buildExcesses.moveTo(point.buildExcesses());
  }

  /** Solves the horn that a step has led to, moves there, and learns from the surprise. */
  void visit(double[] genes, double[] step) {
    Geometry geometry = evaluator.geometry(genes);
    curves.learn(step, reference.curvesOf(centre, geometry));
    buildExcesses.learn(step, BuildLimits.excesses(geometry));
  }

  private Geometry nudged(double[] genes, int gene) {
    double[] nudged = genes.clone();
    nudged[gene] += nudge(genes[gene]);
    return evaluator.geometry(nudged);
  }

  /** Toward the middle, and so never out of the gene's range. */
  private static double nudge(double gene) {
    return gene > 0.5 ? -NUDGE : NUDGE;
  }
}
