package org.temhorn.optimizer.internal.genome;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.internal.shape.Construction;
import org.temhorn.optimizer.internal.shape.Flare;
import org.temhorn.optimizer.internal.shape.FlareDifference;
import org.temhorn.optimizer.internal.shape.Plastic;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.MountKind;
import org.temhorn.optimizer.spec.PlateOptions;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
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
    widest = SizeLimits.allowed(spec, Figure.WIDTH).high();
    flare = new FlareBlock(spec, table);
    launch =
        spec.launch()
            .map(space -> new LaunchBlock(space, spec.fabrication().method(), widest, table));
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

  /** With the genes that only the full-wave model can judge added, each at its middle. */
  public double[] refined(double[] genes) {
    double[] refined = new double[table.size()];
    Arrays.setAll(refined, index -> table.at(index).of(genes));
    return refined;
  }

  /**
   * Middling genes of one construction, with so many steps of loading; empty if the spec does not
   * allow it.
   */
  public Optional<double[]> typical(Construction construction, int loadingSteps) {
    double[] genes = new double[table.size()];
    Arrays.fill(genes, 0.5);
    launch.ifPresent(block -> construction.mount().ifPresent(mount -> block.choose(mount, genes)));
    layout.ifPresent(block -> block.choose(construction.layout(), genes));
    edge.ifPresent(block -> block.choose(construction.edge(), genes));
    loading.ifPresent(block -> block.choose(loadingSteps, genes));
    return Optional.of(genes).filter(each -> decode(each).construction().equals(construction));
  }

  /**
   * Middling genes of each construction, with and without loading, and of each family unless a
   * spline can stand for all.
   */
  public List<double[]> everyKind() {
    List<TaperFamily> tapers = spec.search().tapers();
    List<Optional<MountKind>> mounts =
        spec.launch()
            .map(space -> space.mounts().stream().map(Optional::of).toList())
            .orElse(List.of(Optional.empty()));
    List<Integer> steps =
        spec.plates().loading().high() > 0 && spec.plates().loading().low() == 0
            ? List.of(0, LoadingBlock.STEPS)
            : List.of(LoadingBlock.STEPS);
    List<double[]> kinds = new ArrayList<>();
    for (TaperFamily family :
        tapers.contains(TaperFamily.SPLINE) ? List.of(TaperFamily.SPLINE) : tapers) {
      mounts.stream()
          .flatMap(
              mount ->
                  spec.plates().layouts().stream()
                      .flatMap(
                          each ->
                              spec.plates().edges().stream()
                                  .map(end -> new Construction(mount, each, end))))
          .flatMap(
              construction ->
                  steps.stream().flatMap(count -> typical(construction, count).stream()))
          .forEach(genes -> kinds.add(withFamily(genes, family)));
    }
    return kinds;
  }

  public double[] withFamily(double[] genes, TaperFamily family) {
    double[] changed = genes.clone();
    flare.choose(family, changed);
    return changed;
  }

  /**
   * The indices of the genes of the length, the flare angle, the end impedance and the gap's rate.
   */
  public int[] outlineGenes() {
    return flare.outline().stream().mapToInt(Gene::index).toArray();
  }

  /**
   * The indices of the genes beyond the flare's own that change a horn smoothly, and keep its rows.
   *
   * @param isTapered false if each plate is drawn by splines of its own
   */
  public int[] shapingGenes(double[] genes, boolean isTapered) {
    return Stream.<Optional<? extends GeneBlock>>of(launch, layout, edge, loading)
        .flatMap(Optional::stream)
        .flatMap(block -> block.shaping(genes, isTapered).stream())
        .mapToInt(Gene::index)
        .sorted()
        .toArray();
  }

  /** Thin plates in air. */
  public AssemblyDesign decode(double[] genes) {
    if (spec.isIdeal()) {
      return AssemblyDesign.of(flare.decode(genes, spec.feed(), 1));
    }
    return decode(
        genes, setting -> setting.tapered(scale -> flare.decode(genes, setting.feed(), scale)));
  }

  /** With another flare in place of the genes' own. */
  public AssemblyDesign decode(double[] genes, Function<FlareSetting, Flare> flareIn) {
    Feed feed = launch.map(block -> block.throat(genes)).orElse(spec.feed());
    boolean isHalf = layout.isPresent() && layout.get().layout(genes) == Layout.HALF;
    List<Double> films = loading.map(block -> block.decode(genes)).orElse(List.of());
    Flare plates =
        flareIn.apply(
            new FlareSetting(
                feed,
                layout.map(block -> block.difference(genes)).orElse(FlareDifference.NONE),
                edge.flatMap(block -> block.decode(genes)),
                films.isEmpty() && spec.fabrication().method().isEmpty()
                    ? 1
                    : AssemblyDesign.LOADING_ZONES));
    return new AssemblyDesign(
        plates,
        launch.map(block -> block.decode(genes, feed)),
        isHalf
            ? OptionalDouble.of(layout.orElseThrow().ground(genes, widest / widthOf(plates)))
            : OptionalDouble.empty(),
        films,
        Plastic.NONE);
  }

  private static double widthOf(Flare plates) {
    return plates.rows(PlateSide.UPPER).stream().mapToDouble(PlateRow::width).max().orElseThrow();
  }

  private static <T> int within(int niche, List<T> options, T chosen) {
    return niche * options.size() + options.indexOf(chosen);
  }

  private static <T extends GeneBlock> Optional<T> blockIf(boolean isWanted, Supplier<T> block) {
    return isWanted ? Optional.of(block.get()) : Optional.empty();
  }
}
