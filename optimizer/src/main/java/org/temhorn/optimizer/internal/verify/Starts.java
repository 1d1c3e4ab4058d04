package org.temhorn.optimizer.internal.verify;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Individual;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.polish.ShapeFit;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.search.PlainHorns;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.internal.shape.Construction;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.shape.Roll;
import org.temhorn.optimizer.internal.space.TaperSpace;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.taper.TaperFamily;

/** The horns that the full-wave search starts from. */
final class Starts {
  /** A point of a space. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Start(TaperSpace space, double[] point) {}

  /**
   * In steps. A polish has more freedom than a smooth horn, so its start may miss the spec a
   * little.
   */
  private static final double COST_OF_A_MISS = 6;

  /** A simple taper has none, so its start must meet the spec if it can. */
  private static final double COST_OF_A_LASTING_MISS = 50;

  private final Search search;
  private final Scorer scorer;
  private final AssemblySpec spec;
  private final Genome genome;

  Starts(Search search) {
    this.search = search;
    scorer = search.scorer();
    spec = scorer.spec();
    genome = search.genome();
  }

  /**
   * The best smooth horns of each kind, in thin plates. Horns at an ideal port are so quick that
   * three of each can run.
   */
  List<Start> plain(int threads) {
    return of(
        new PlainHorns(search, COST_OF_A_MISS)
            .best(genome.everyKind(), spec.launch().isEmpty() ? 3 : 1, threads).stream());
  }

  /** The best of each kind of horn that the genetic search has kept, in thin plates, best first. */
  List<Start> bred(Generation generation) {
    Set<Integer> niches = new HashSet<>();
    return of(
        generation.everyone().stream()
            .map(Individual::genes)
            .filter(genes -> niches.add(genome.niche(genes))));
  }

  /**
   * Each becomes a spline if the spec allows those, since a spline can take any other family's
   * shape.
   */
  private List<Start> of(Stream<double[]> horns) {
    return horns
        .map(genes -> TaperSpace.near(spec, genome, genes, freest(genome.family(genes))))
        .filter(space -> space.ifPossible(space.start(), Design::plates).isPresent())
        .map(space -> new Start(space, ShapeFit.withinTheRules(scorer, space, space.start())))
        .toList();
  }

  /**
   * The horn of this spec that is nearest to an earlier winner; empty if the spec does not allow
   * its construction.
   */
  Optional<Start> nearest(Assembly horn, TaperFamily family) {
    List<PlateRow> flare = PlateRows.flare(horn.upper());
    Construction construction = Construction.of(horn);
    int facets = flare.size() - 1 - (construction.edge() == Edge.ROLLED ? Roll.FACETS : 0);
    long loaded =
        flare.stream().limit(Math.max(0, facets)).filter(row -> row.sheetResistance() > 0).count();
    return genome
        .typical(construction, (int) (loaded * AssemblyDesign.LOADING_ZONES / Math.max(1, facets)))
        .map(
            genes ->
                TaperSpace.near(
                    spec,
                    genome,
                    genes,
                    freest(spec.search().tapers().contains(family) ? family : genome.family(genes)),
                    horn))
        .filter(space -> space.ifPossible(space.start(), Design::plates).isPresent())
        .map(space -> new Start(space, ShapeFit.nearest(scorer, space, horn)));
  }

  /** The horn of another family that is nearest to one. */
  Optional<Start> inFamily(TaperFamily family, TaperSpace space, double[] point) {
    TaperSpace other = space.withFamily(family, point);
    return other
        .ifPossible(other.start(), Design::plates)
        .map(
            possible ->
                new Start(other, ShapeFit.nearest(scorer, other, space.design(point).plates())));
  }

  /**
   * The quick model's best horn of another family, with the same construction and plastic as one.
   */
  Optional<Start> plainInFamily(TaperFamily family, TaperSpace like) {
    return new PlainHorns(search, COST_OF_A_LASTING_MISS)
        .best(List.of(genome.withFamily(like.genes(), family)), 1, 1).stream()
            .findFirst()
            .map(genes -> TaperSpace.near(spec, genome, genes, family).withPlastic(like.plastic()))
            .map(space -> new Start(space, ShapeFit.withinTheRules(scorer, space, space.start())));
  }

  private TaperFamily freest(TaperFamily own) {
    return spec.search().tapers().contains(TaperFamily.SPLINE) ? TaperFamily.SPLINE : own;
  }
}
