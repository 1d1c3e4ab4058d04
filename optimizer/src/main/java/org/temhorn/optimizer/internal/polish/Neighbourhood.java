package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.score.BuildScatter;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.SlopeGrid;
import org.temhorn.optimizer.internal.shape.BuildVariation;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.Assembly;

/**
 * The horns near one, to first order. One solution gives the slopes for every free gene and every
 * build error, and a trial is solved on the same mesh, stretched.
 */
final class Neighbourhood {

  /** Well above the solver's rounding, and small against any ripple. */
  private static final double NUDGE = 0.002;

  /** What was found at one horn. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Point(List<double[]> curves, double[] buildExcesses) {}

  private final FullWaveEvaluator evaluator;
  private final Reference reference;
  private final Geometry centre;
  private final double[] nudges;
  private final List<LinearVector> curves = new ArrayList<>();
  private final LinearVector buildExcesses;
  private final BuildScatter scatter;

  /**
   * @param values the curves of the horn that these genes give, for each cable
   */
  Neighbourhood(
      FullWaveEvaluator evaluator,
      Scorer scorer,
      Reference reference,
      double[] genes,
      int[] free,
      List<double[]> values) {
    this.evaluator = evaluator;
    this.reference = reference;
    centre = evaluator.geometry(genes);
    nudges = Arrays.stream(free).mapToDouble(gene -> nudge(genes[gene])).toArray();
    List<Geometry> nudged = Arrays.stream(free).mapToObj(gene -> nudged(genes, gene)).toList();
    List<BuildVariation> variations =
        scorer.readsYield() ? BuildScatter.variations(scorer, centre.assembly()) : List.of();
    List<Geometry> copies =
        Stream.concat(nudged.stream(), variations.stream().map(each -> Geometry.of(each.copy())))
            .toList();
    SlopeGrid grid = SlopeGrid.of(scorer, reference.curves(), values.get(0), centre, true);
    List<double[]> changes = grid.changes(centre, copies, solve(grid, copies, horn -> horn));
    List<double[]> byGene = changes.subList(0, free.length);
    curves.add(linear(values.get(0), byGene));
    for (int factor : reference.longerCables()) {
      double[] own = values.get(curves.size());
      List<double[]> withCable =
          SlopeGrid.ofLongerCable(scorer, reference.curves(), own, centre)
              .map(
                  few ->
                      few.changes(
                          centre,
                          nudged,
                          solve(few, nudged, horn -> horn.withCableTimes(factor)),
                          byGene))
              .orElse(byGene);
      curves.add(linear(own, withCable));
    }
    double[] excesses = BuildLimits.excesses(centre);
    buildExcesses =
        linear(
            excesses,
            nudged.stream()
                .map(each -> MathArrays.ebeSubtract(BuildLimits.excesses(each), excesses))
                .toList());
    scatter =
        new BuildScatter(
            scorer,
            reference.curves(),
            values.get(0),
            variations,
            changes.subList(free.length, changes.size()));
  }

  /** With the cable as modelled. */
  LinearVector curves() {
    return curves.get(0);
  }

  /** With each longer cable that is followed. */
  List<LinearVector> longerCables() {
    return curves.subList(1, curves.size());
  }

  LinearVector buildExcesses() {
    return buildExcesses;
  }

  BuildScatter scatter() {
    return scatter;
  }

  /** Where the linear model stands now. */
  Point here() {
    return new Point(curves.stream().map(LinearVector::values).toList(), buildExcesses.values());
  }

  void returnTo(Point point) {
    for (int i = 0; i < curves.size(); i++) {
      curves.get(i).moveTo(point.curves().get(i));
    }
    buildExcesses.moveTo(point.buildExcesses());
  }

  /** Solves the horn that a step has led to, moves there, and learns from the surprise. */
  void visit(double[] genes, double[] step) {
    Geometry geometry = evaluator.geometry(genes);
    List<double[]> found = reference.curvesOf(centre, geometry);
    for (int i = 0; i < curves.size(); i++) {
      curves.get(i).learn(step, found.get(i));
    }
    buildExcesses.learn(step, BuildLimits.excesses(geometry));
  }

  /**
   * Moves to a horn as its own mesh shows it. A stretched mesh misses the finest changes of shape,
   * and a polish learns to hide its misses there.
   */
  void recut(double[] genes) {
    Geometry geometry = evaluator.geometry(genes);
    returnTo(new Point(reference.curvesOf(geometry, geometry), BuildLimits.excesses(geometry)));
  }

  private Linearized solve(SlopeGrid grid, List<Geometry> copies, UnaryOperator<Assembly> cabled) {
    return evaluator
        .pool()
        .solveWithSlopes(
            reference.level(),
            cabled.apply(centre.assembly()),
            copies.stream().map(Geometry::assembly).map(cabled).toList(),
            grid.sampling());
  }

  private LinearVector linear(double[] values, List<double[]> changes) {
    return new LinearVector(
        values,
        IntStream.range(0, nudges.length)
            .mapToObj(i -> Reference.finite(MathArrays.scale(1 / nudges[i], changes.get(i))))
            .toList());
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
