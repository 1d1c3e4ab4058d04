package org.temhorn.optimizer.internal.genome;

import java.util.List;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.internal.shape.FlareDifference;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Layout;

/** How the lower plate differs from the upper: as a ground plate, or as a flare of its own. */
final class LayoutBlock implements GeneBlock {

  private final Gene layout;
  private final Gene groundWidth;
  private final Gene upperShare;
  private final Gene earlyShare;
  private final Gene throatRatio;
  private final Gene apertureRatio;

  private final List<Layout> layouts;

  /** At a balanced port, nothing is gained by two different flares. */
  private final boolean isUnbalanced;

  LayoutBlock(AssemblySpec spec, GeneTable table) {
    layout = table.searched();
    groundWidth = table.refined();
    upperShare = table.refined();
    earlyShare = table.refined();
    throatRatio = table.refined();
    apertureRatio = table.refined();
    layouts = spec.plates().layouts();
    isUnbalanced = spec.launch().isPresent();
  }

  Layout layout(double[] genes) {
    return layout.choice(genes, layouts);
  }

  void choose(Layout wanted, double[] genes) {
    layout.choose(wanted, layouts, genes);
  }

  @Override
  public List<Gene> shaping(double[] genes, boolean isTapered) {
    if (layout(genes) == Layout.HALF) {
      return List.of(groundWidth);
    }
    return isUnbalanced && isTapered
        ? List.of(upperShare, earlyShare, throatRatio, apertureRatio)
        : List.of();
  }

  /**
   * The ground plate's width over the flared plate's.
   *
   * @param most that a required width allows
   */
  double ground(double[] genes, double most) {
    return groundWidth.between(genes, 1, SizeLimits.clamp(most, 1, 2));
  }

  FlareDifference difference(double[] genes) {
    if (layout(genes) == Layout.HALF) {
      return FlareDifference.OVER_GROUND;
    }
    if (!isUnbalanced) {
      return FlareDifference.NONE;
    }
    // The two shares stay close enough for both plates to open all the way.
    double share = upperShare.between(genes, 0.35, 0.65);
    return new FlareDifference(
        share,
        share + 0.2 * earlyShare.signed(genes),
        Math.exp(0.6 * throatRatio.signed(genes)),
        Math.exp(0.6 * apertureRatio.signed(genes)));
  }
}
