package org.temhorn.optimizer.internal.polish;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.evaluate.EvaluatedHorn;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.NumberBuffer;
import org.temhorn.optimizer.internal.evaluate.Scrutiny;
import org.temhorn.optimizer.internal.evaluate.SolverPool;
import org.temhorn.optimizer.internal.evaluate.Surveyor;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Samplings;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.SlopeGrid;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.MeshLevel;

/**
 * Sequential convex programming on the full-wave model. A round takes every slope from one
 * factorization, and then a few damped steps while Broyden's update keeps the slopes fresh.
 */
public final class Polisher {

  /**
   * How far one polish goes.
   *
   * @param trials horns solved in each round, after its slopes
   * @param scrutiny of the horn that it ends on
   */
  public record Extent(int rounds, int trials, Scrutiny scrutiny) {}

  private static final int BUILD_ERRORS = 5;

  /** Fresh slopes deserve at least this much trust, however the old ones ended. */
  private static final double FRESH_DAMPING = 200;

  // In steps of a margin.
  private static final double NEAR_ITS_LIMIT = 0.7;
  private static final double CABLE_MATTERS = 0.3;

  /**
   * In estimated seconds a solution. A larger horn gets too few rounds to make each thrice as dear.
   */
  private static final double SLOWEST_WITH_CABLES = 1;

  /** In estimated seconds a solution. */
  private static final double SLOWEST_ON_THE_STANDARD_MESH = 0.12;

  private final FullWaveEvaluator evaluator;
  private final Scorer scorer;
  private final Genome genome;
  private final Samplings samplings;

  public Polisher(FullWaveEvaluator evaluator, Search search) {
    this.evaluator = evaluator;
    scorer = search.scorer();
    genome = search.genome();
    samplings = search.samplings();
  }

  /** The estimated time of a polish from this horn, on one core. */
  public double seconds(EvaluatedHorn from, Extent extent) {
    double[] genes = genome.refined(from.genes());
    int copies = genome.shapingGenes(genes).length + (scorer.readsYield() ? BUILD_ERRORS : 0);
    boolean readsPhase =
        scorer.readings().stream().anyMatch(each -> each.figure().source() == Figure.Source.PHASE);
    int beams = (readsPhase ? 2 : 1) * SlopeGrid.MOST_BEAMS;
    int cables = longerCables(from).size();
    double slopes =
        SolverPool.withSlopes(copies, beams)
            + cables * SolverPool.withBeamSlopes(copies, SlopeGrid.MOST_CABLE_BEAMS);
    double solutions =
        extent.rounds() * slopes + (1 + cables) * (extent.rounds() * (extent.trials() + 1) + 1);
    Geometry geometry = evaluator.geometry(genes);
    MeshLevel level = level(geometry);
    Scrutiny first = atStart(from, level);
    return solutions * seconds(level, geometry)
        + (from.scrutiny() == first ? 0 : evaluator.seconds(genes, first))
        + evaluator.seconds(genes, atLeastAsFine(extent.scrutiny(), level));
  }

  /** Whether a polish from this horn does. */
  public boolean usesCoarseMesh(EvaluatedHorn from) {
    return level(evaluator.geometry(from.genes())) == MeshLevel.COARSE;
  }

  /** Whether a polish from this horn solves its longer cables too. */
  public boolean followsCables(EvaluatedHorn from) {
    return !longerCables(from).isEmpty();
  }

  /** The coarse mesh's error is what holds back a polished figure, so a small horn gets a finer. */
  private MeshLevel level(Geometry geometry) {
    return !scorer.leadsWithSize()
            && seconds(MeshLevel.STANDARD, geometry) <= SLOWEST_ON_THE_STANDARD_MESH
        ? MeshLevel.STANDARD
        : MeshLevel.COARSE;
  }

  private double seconds(MeshLevel level, Geometry geometry) {
    return evaluator.pool().seconds(level, geometry.assembly(), samplings.of(geometry).steering());
  }

  /** They are followed where they may decide a condition on the beam, which they change most. */
  private List<Integer> longerCables(EvaluatedHorn horn) {
    if (scorer.spec().launch().isEmpty()
        || evaluator.seconds(horn.genes(), Scrutiny.SINGLE_SOLUTION) > SLOWEST_WITH_CABLES) {
      return List.of();
    }
    double[] readings = horn.readings();
    Optional<double[]> longer = horn.findings().cable().map(Findings.LongerCables::readings);
    for (Bound bound : scorer.bounds()) {
      double margin = bound.margin(readings[bound.index()]);
      double left =
          longer.map(each -> bound.margin(each[bound.index()])).orElse(margin - CABLE_MATTERS);
      if (bound.reading().figure().source() == Figure.Source.BEAM
          && left < Math.min(NEAR_ITS_LIMIT, margin - CABLE_MATTERS / 2)) {
        return Surveyor.CABLE_FACTORS;
      }
    }
    return List.of();
  }

  /** A polish goes by the best figures that its first horn has, with its cables at least. */
  private static Scrutiny atStart(EvaluatedHorn from, MeshLevel level) {
    return atLeastAsFine(
        from.scrutiny() == Scrutiny.SINGLE_SOLUTION ? Scrutiny.WITH_VARIANTS : from.scrutiny(),
        level);
  }

  private static Scrutiny atLeastAsFine(Scrutiny scrutiny, MeshLevel level) {
    return level == MeshLevel.COARSE || scrutiny.isConfirmed() ? scrutiny : Scrutiny.CONFIRMED;
  }

  /** A numerical failure leaves the horn where it was, with no gain. */
  public Trajectory advance(Trajectory from, Extent extent) {
    double[] genes = genome.refined(from.horn().genes());
    NumberBuffer inputs = from.goal().write(new NumberBuffer().addAll(genes)).add(from.damping());
    inputs
        .add(extent.rounds())
        .add(extent.trials())
        .add(from.horn().scrutiny())
        .add(extent.scrutiny());
    int horns = extent.rounds() * (1 + extent.trials() + 1) + 1;
    return evaluator
        .step(
            "polish",
            inputs,
            horns,
            seconds(from.horn(), extent),
            () -> polish(genes, from, extent))
        .map(
            saved ->
                new Trajectory(from.goal(), EvaluatedHorn.read(saved), saved.next(), saved.next()))
        .orElse(new Trajectory(from.goal(), from.horn(), from.damping(), 0));
  }

  private NumberBuffer polish(double[] start, Trajectory from, Extent extent) {
    Geometry geometry = evaluator.geometry(start);
    MeshLevel level = level(geometry);
    Reference reference =
        new Reference(
            evaluator.pool(),
            level,
            scorer,
            samplings.of(geometry).steering(),
            geometry,
            evaluator.survey(start, atStart(from.horn(), level)),
            longerCables(from.horn()));
    int[] free = genome.shapingGenes(start);
    double[] genes = start;
    double damping = from.damping();
    double gain = 0;
    boolean isLast = false;
    for (int round = 1; !isLast; round++) {
      Geometry centre = evaluator.geometry(genes);
      List<double[]> values = round == 1 ? reference.first() : reference.curvesOf(centre, centre);
      Neighbourhood near = new Neighbourhood(evaluator, scorer, reference, genes, free, values);
      ConvexGoal goal = new ConvexGoal(scorer, from.goal(), reference, near, free.length);
      Descent descent = new Descent(near, goal, genome, genes, Math.min(damping, FRESH_DAMPING));
      isLast = !descent.run(extent.trials()) || round == extent.rounds();
      if (isLast) {
        descent.restore();
      }
      genes = descent.genes();
      damping = descent.damping();
      gain += descent.gain();
    }
    return evaluator
        .evaluated(genes, atLeastAsFine(extent.scrutiny(), level))
        .write(new NumberBuffer())
        .add(damping)
        .add(gain);
  }
}
