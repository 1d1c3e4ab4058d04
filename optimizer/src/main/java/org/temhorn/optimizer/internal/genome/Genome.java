package org.temhorn.optimizer.internal.genome;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.internal.shape.FlareDifference;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.PlateOptions;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.TaperFamily;

/**
 * Turns genes into a horn that can be put together. Each part that the spec allows brings its own
 * block of genes. The genetic search draws the first {@link #searchedSize} of them from [0, 1], and
 * {@link #refined} adds those that only the full-wave model can judge.
 */
public final class Genome {

  private final AssemblySpec spec;
  private final GeneTable table = new GeneTable();
  private final FlareBlock flare;
  private final Optional<LaunchBlock> launch;
  private final Optional<LayoutBlock> layout;
  private final Optional<EdgeBlock> edge;
  private final Optional<LoadingBlock> loading;
  private final double widest;

  public Genome(AssemblySpec spec) {
    this.spec = spec;
    PlateOptions plates = spec.plates();
    widest = SizeLimits.required(spec, Figure.WIDTH).high();
    flare = new FlareBlock(spec, table);
    launch = spec.launch().map(space -> new LaunchBlock(space, widest, table));
    layout =
        blockIf(
            launch.isPresent() || plates.layouts().contains(Layout.HALF),
            () -> new LayoutBlock(spec, table));
    edge =
        blockIf(plates.edges().contains(Edge.ROLLED), () -> new EdgeBlock(plates.edges(), table));
    loading = blockIf(plates.loading().high() > 0, () -> new LoadingBlock(plates.loading(), table));
  }

  public int searchedSize() {
    return table.searchedCount();
  }

  /** How far a gene may be taken by a local search. */
  public Range reach(int gene) {
    return table.at(gene).reach();
  }

  public TaperFamily family(double[] genes) {
    return flare.family(genes);
  }

  /**
   * A small number for the kind of horn. Of ideal horns it is the taper's family; of others, the
   * construction and whether the taper is a spline.
   */
  public int niche(double[] genes) {
    if (spec.isIdeal()) {
      return List.of(TaperFamily.values()).indexOf(family(genes));
    }
    int niche = family(genes) == TaperFamily.SPLINE ? 1 : 0;
    if (launch.isPresent()) {
      niche = within(niche, spec.launch().orElseThrow().mounts(), launch.get().mount(genes));
    }
    if (layout.isPresent()) {
      niche = within(niche, spec.plates().layouts(), layout.get().layout(genes));
    }
    return edge.isPresent() ? within(niche, spec.plates().edges(), edge.get().edge(genes)) : niche;
  }

  /** The indices of the genes that change a horn like this one smoothly, and keep its rows. */
  public int[] shapingGenes(double[] genes) {
    return Stream.<Optional<? extends GeneBlock>>of(
            Optional.of(flare), launch, layout, edge, loading)
        .flatMap(Optional::stream)
        .flatMap(block -> block.shaping(genes).stream())
        .filter(gene -> gene.isIn(genes))
        .mapToInt(Gene::index)
        .sorted()
        .toArray();
  }

  /** Nearly the same horn with every gene, and as a spline if splines are searched. */
  public double[] refined(double[] genes) {
    if (genes.length == table.size()) {
      return genes;
    }
    double[] refined = new double[table.size()];
    Arrays.setAll(refined, index -> table.at(index).of(genes));
    flare.makeSpline(refined, decode(genes).flare());
    return refined;
  }

  public AssemblyDesign decode(double[] genes) {
    if (spec.isIdeal()) {
      return AssemblyDesign.of(flare.decode(genes, spec.feed(), 1));
    }
    AssemblyDesign whole = decode(genes, 1);
    if (whole.roll().isEmpty()) {
      return whole;
    }
    // The side view keeps its shape at any size, so one measurement finds the flare that fits.
    double share = whole.flare().length() / whole.geometry().size(Figure.LENGTH);
    return decode(genes, share * (1 - 1e-13));
  }

  private AssemblyDesign decode(double[] genes, double shrinking) {
    Feed feed = launch.map(block -> block.throat(genes)).orElse(spec.feed());
    HornDesign plates = flare.decode(genes, feed, shrinking);
    boolean isHalf = layout.isPresent() && layout.get().layout(genes) == Layout.HALF;
    return new AssemblyDesign(
        plates,
        launch.map(block -> block.decode(genes, feed)),
        isHalf
            ? layout.orElseThrow().ground(genes, widest / plates.horn().width())
            : OptionalDouble.empty(),
        layout.map(block -> block.difference(genes)).orElse(FlareDifference.NONE),
        edge.flatMap(block -> block.decode(genes, plates.length())),
        loading.map(block -> block.decode(genes)).orElse(List.of()));
  }

  private static <T> int within(int niche, List<T> options, T chosen) {
    return niche * options.size() + options.indexOf(chosen);
  }

  private static <T extends GeneBlock> Optional<T> blockIf(boolean isWanted, Supplier<T> block) {
    return isWanted ? Optional.of(block.get()) : Optional.empty();
  }
}
