package org.temhorn.optimizer.internal.genetic;

import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;

/** A solution with its score. */
public final class Individual {
  private final Phenotype<DoubleGene, Score> phenotype;
  private final double[] genes;
  private final Score score;
  private final int niche;

  Individual(Phenotype<DoubleGene, Score> phenotype, Problem problem) {
    this.phenotype = phenotype;
    genes = UnitChromosome.genesOf(phenotype);
    score = phenotype.fitness();
    niche = problem.niche(genes);
  }

  public double[] genes() {
    return genes.clone();
  }

  public Score score() {
    return score;
  }

  double[] sharedGenes() {
    return genes;
  }

  int niche() {
    return niche;
  }

  Phenotype<DoubleGene, Score> phenotype() {
    return phenotype;
  }
}
