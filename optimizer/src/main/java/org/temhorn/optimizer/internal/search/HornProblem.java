package org.temhorn.optimizer.internal.search;

import java.util.List;
import java.util.function.BiFunction;
import org.temhorn.optimizer.internal.genetic.Problem;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.taper.TaperFamily;

/**
 * Horns as a problem for the genetic search, with one niche for each taper family.
 *
 * @param judge scores a horn, given its genes too
 */
public record HornProblem(Genome genome, BiFunction<double[], Horn, Score> judge)
    implements Problem {
  private static final List<TaperFamily> FAMILIES = List.of(TaperFamily.values());

  @Override
  public int genes() {
    return Genome.SIZE;
  }

  @Override
  public Score score(double[] genes) {
    return judge.apply(genes, genome.decode(genes).horn());
  }

  @Override
  public int niche(double[] genes) {
    return FAMILIES.indexOf(genome.family(genes));
  }
}
