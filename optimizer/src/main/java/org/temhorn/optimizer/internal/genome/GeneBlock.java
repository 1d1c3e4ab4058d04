package org.temhorn.optimizer.internal.genome;

import java.util.List;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;

/** The genes of one part of a horn. A new part takes its genes from the {@link GeneTable}. */
interface GeneBlock {

  /**
   * Those that change a horn like this one smoothly, and keep its rows.
   *
   * @param isTapered false if each plate is drawn by splines of its own
   */
  List<Gene> shaping(double[] genes, boolean isTapered);
}
