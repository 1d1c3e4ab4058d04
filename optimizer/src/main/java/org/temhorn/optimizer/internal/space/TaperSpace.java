package org.temhorn.optimizer.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.internal.shape.BuildRules;
import org.temhorn.optimizer.internal.shape.DrawnFlare;
import org.temhorn.optimizer.internal.shape.Plastic;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.shape.ShapeGuard;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.holder.BuildMethod;
import org.temhorn.physics.holder.Lens;
import org.temhorn.physics.taper.TaperFamily;

/**
 * The horns of one construction and one taper family: a flare's variables, the other genes, and a
 * lens's shape.
 */
public final class TaperSpace implements DesignSpace {
  private static final double GENE_SCALE = 1.5;

  /** So much of each allowance is kept in hand, against rounding. */
  private static final double SPARE = 0.002;

  private final AssemblySpec spec;
  private final Genome genome;
  private final double[] genes;
  private final TaperFamily family;
  private final Plastic plastic;
  private final FlareVariables flare;
  private final int[] freeGenes;
  private final List<Variable> variables = new ArrayList<>();

  private TaperSpace(
      AssemblySpec spec,
      Genome genome,
      double[] genes,
      TaperFamily family,
      FlareVariables flare,
      Plastic plastic) {
    this.spec = spec;
    this.genome = genome;
    this.genes = genes;
    this.family = family;
    this.flare = flare;
    this.plastic = plastic;
    freeGenes = genome.shapingGenes(genes, flare instanceof TaperVariables);
    variables.addAll(flare.variables());
    Arrays.stream(freeGenes)
        .forEach(gene -> variables.add(new Variable(0, 1, genes[gene], GENE_SCALE)));
    plastic
        .lens()
        .ifPresent(
            lens ->
                Stream.of(Lens.Proportion.values())
                    .forEach(
                        each ->
                            variables.add(
                                new Variable(
                                    each.least(),
                                    each.most(),
                                    lens.get(each),
                                    each.most() - each.least()))));
  }

  /** In thin plates, starting near the horn of some genes. */
  public static TaperSpace near(
      AssemblySpec spec, Genome genome, double[] genes, TaperFamily family) {
    return near(spec, genome, genes, family, genome.decode(genes).plates());
  }

  /** The same, with a flare that starts near another horn's of that construction. */
  public static TaperSpace near(
      AssemblySpec spec, Genome genome, double[] genes, TaperFamily family, Assembly like) {
    int rollFacets =
        Math.min(genome.decode(genes).rollFacets(), PlateRows.flare(like.upper()).size() - 2);
    FlareVariables flare =
        family == TaperFamily.SPLINE && !spec.isIdeal()
            ? new SplineVariables(spec, like, rollFacets)
            : new TaperVariables(spec, family, like, rollFacets);
    return new TaperSpace(spec, genome, genome.refined(genes), family, flare, Plastic.NONE);
  }

  /** Another family, starting near one of these horns. */
  public TaperSpace withFamily(TaperFamily other, double[] point) {
    AssemblyDesign like = design(point);
    return near(spec, genome, genesAt(point), other, like.plates()).withPlastic(like.plastic());
  }

  /** The same variables, and then those of any lens. */
  public TaperSpace withPlastic(Plastic other) {
    return new TaperSpace(spec, genome, genes, family, flare, other);
  }

  /** Those that hold its construction. */
  public double[] genes() {
    return genes.clone();
  }

  /** With any lens's first shape. */
  public Plastic plastic() {
    return plastic;
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public AssemblyDesign design(double[] point) {
    Optional<Lens> lens = plastic.lens();
    int next = flare.variables().size() + freeGenes.length;
    for (Lens.Proportion proportion : Lens.Proportion.values()) {
      int index = next++;
      lens = lens.map(each -> each.with(proportion, point[index]));
    }
    return genome
        .decode(genesAt(point), setting -> flare.flare(point, setting))
        .with(new Plastic(plastic.method(), lens));
  }

  @Override
  public Rules rulesNear(Assembly near) {
    Optional<ShapeGuard> guard =
        spec.guardsShape() ? Optional.of(ShapeGuard.near(near)) : Optional.empty();
    double rollRadius =
        1.05 * spec.fabrication().method().map(BuildMethod::leastRollRadius).orElse(0.0);
    return (design, assembly, into) -> {
      AssemblyDesign own = (AssemblyDesign) design;
      BuildRules.addExcesses(
          assembly,
          own.rollFacets(),
          rollRadius,
          (rule, excess) -> into.accept(10 * (excess + SPARE)));
      guard.ifPresent(each -> each.addExcesses(assembly, (rule, excess) -> into.accept(excess)));
      if (own.flare() instanceof DrawnFlare drawn) {
        addWhatATaperWouldKeep(drawn, assembly, into);
      }
    };
  }

  @Override
  public double[] identity() {
    double[] kind = {
      family.key().hashCode(),
      plastic.method().isPresent() ? 1 : 0,
      plastic.lens().map(lens -> lens.material().permittivity()).orElse(0.0)
    };
    return MathArrays.concatenate(kind, genes);
  }

  /** In degrees: the range of flare angles, and a gap that never narrows. */
  private void addWhatATaperWouldKeep(DrawnFlare drawn, Assembly assembly, DoubleConsumer into) {
    Range angles = spec.search().flareAngle();
    double angle = drawn.angle();
    double spare = angles.isFixed() ? 0 : SPARE;
    into.accept(Math.toDegrees(angle - angles.high()) + spare);
    into.accept(Math.toDegrees(angles.low() - angle) + spare);
    Arrays.stream(PlateRows.slopes(PlateRows.flare(assembly.upper())))
        .forEach(slope -> into.accept(-Math.toDegrees(slope)));
    Arrays.stream(PlateRows.slopes(PlateRows.flare(assembly.lower())))
        .forEach(slope -> into.accept(Math.toDegrees(slope)));
  }

  private double[] genesAt(double[] point) {
    double[] moved = genes.clone();
    for (int i = 0; i < freeGenes.length; i++) {
      moved[freeGenes[i]] = point[flare.variables().size() + i];
    }
    return moved;
  }
}
