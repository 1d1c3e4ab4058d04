package org.temhorn.optimizer.internal.search;

import java.util.function.BiFunction;
import org.temhorn.optimizer.internal.genetic.Problem;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.genome.Genome;
import org.temhorn.optimizer.internal.shape.AssemblyDesign;
import org.temhorn.optimizer.internal.shape.Geometry;

/**
 * Horns as a problem for the genetic search, with one niche for each kind of horn.
 *
 * @param judge scores a horn, given its design and that design's geometry
 */
public record HornProblem(Genome genome, BiFunction<AssemblyDesign, Geometry, Score> judge)
    implements Problem {

  @Override
  public int genes() {
    return genome.searchedSize();
  }

  @Override
  public Score score(double[] genes) {
    AssemblyDesign design = genome.decode(genes);
    return judge.apply(design, design.geometry());
  }

  @Override
  public int niche(double[] genes) {
    return genome.niche(genes);
  }
}
