package org.temhorn.optimizer.internal.genetic;

import io.jenetics.Chromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;

/**
 * Genes in [0, 1] on a plain array. Breeding is the serial part of a search, and an object for
 * every gene would be most of its cost.
 */
final class UnitChromosome implements Chromosome<DoubleGene> {
  private final double[] genes;

  private UnitChromosome(double[] genes) {
    this.genes = genes;
  }

  /** Keeps the array, after moving any gene that is out of range to the nearer end. */
  static Phenotype<DoubleGene, Score> phenotype(double[] genes, long generation) {
    for (int i = 0; i < genes.length; i++) {
      genes[i] = genes[i] > 1 ? 1 : genes[i] > 0 ? genes[i] : 0;
    }
    return Phenotype.of(Genotype.of(new UnitChromosome(genes)), generation);
  }

  /** The chromosome's own array, which must not change. */
  static double[] genesOf(Phenotype<DoubleGene, Score> phenotype) {
    return ((UnitChromosome) phenotype.genotype().chromosome()).genes;
  }

  @Override
  public DoubleGene get(int index) {
    // A gene's range leaves out its upper end.
    return DoubleGene.of(genes[index], 0, Math.nextUp(1.0));
  }

  @Override
  public int length() {
    return genes.length;
  }

  @Override
  public Chromosome<DoubleGene> newInstance(ISeq<DoubleGene> others) {
    return new UnitChromosome(others.stream().mapToDouble(DoubleGene::doubleValue).toArray());
  }

  @Override
  public Chromosome<DoubleGene> newInstance() {
    return newInstance(stream().map(DoubleGene::newInstance).collect(ISeq.toISeq()));
  }
}
