package org.temhorn.optimizer.internal.genome;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.internal.shape.Roll;
import org.temhorn.optimizer.spec.Edge;
import org.temhorn.optimizer.spec.Range;

/** Whether the plates end in a roll, and its shape. */
final class EdgeBlock implements GeneBlock {

  /** Of the flare's length. The least keeps the whole horn's limit on a bend's radius. */
  private static final Range RADII = new Range(0.075, 0.35);

  private final Gene edge;
  private final Gene radius;
  private final Gene endSlope;
  private final Gene endWidth;
  private final List<Edge> edges;

  EdgeBlock(List<Edge> edges, GeneTable table) {
    edge = table.searched();
    radius = table.searched();
    endSlope = table.refined();
    endWidth = table.refined();
    this.edges = edges;
  }

  Edge edge(double[] genes) {
    return edge.choice(genes, edges);
  }

  void choose(Edge wanted, double[] genes) {
    edge.choose(wanted, edges, genes);
  }

  @Override
  public List<Gene> shaping(double[] genes, boolean isTapered) {
    if (edge(genes) == Edge.PLAIN) {
      return List.of();
    }
    return isTapered ? List.of(radius, endSlope, endWidth) : List.of(radius, endSlope);
  }

  Optional<Roll> decode(double[] genes) {
    if (edge(genes) == Edge.PLAIN) {
      return Optional.empty();
    }
    return Optional.of(
        new Roll(
            radius.scaleIn(genes, RADII),
            Math.toRadians(endSlope.between(genes, 130, 210)),
            endWidth.between(genes, 0.4, 1)));
  }
}
