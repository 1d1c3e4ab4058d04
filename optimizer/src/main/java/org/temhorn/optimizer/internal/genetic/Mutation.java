package org.temhorn.optimizer.internal.genetic;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.random.RandomGenerator;

/** Deb's polynomial mutation with a distribution index of 15, on a few genes of some children. */
final class Mutation implements Alterer<DoubleGene, Score> {
  private static final double SHARE = 0.3;

  private final RandomGenerator random;

  Mutation(RandomGenerator random) {
    this.random = random;
  }

  @Override
  public AltererResult<DoubleGene, Score> alter(
      Seq<Phenotype<DoubleGene, Score>> children, long generation) {
    MSeq<Phenotype<DoubleGene, Score>> mutated = MSeq.of(children);
    int mutations = 0;
    for (int i = 0; i < mutated.size(); i++) {
      if (random.nextDouble() < SHARE) {
        double[] genes = UnitChromosome.genesOf(mutated.get(i)).clone();
        do {
          genes[random.nextInt(genes.length)] += step(random);
          mutations++;
        } while (random.nextBoolean());
        mutated.set(i, UnitChromosome.phenotype(genes, generation));
      }
    }
    return new AltererResult<>(mutated.toISeq(), mutations);
  }

  /** A step between -1 and 1, with a density that falls as (1 - |step|)¹⁵. */
  static double step(RandomGenerator random) {
    double size = 1 - sixteenthRoot(random.nextDouble());
    return random.nextBoolean() ? size : -size;
  }

  /** Square roots are quicker than a power, and the same on every platform. */
  static double sixteenthRoot(double value) {
    return Math.sqrt(Math.sqrt(Math.sqrt(Math.sqrt(value))));
  }
}
