package org.temhorn.optimizer.internal.genetic;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * Gives each selected parent one child, with mates of its own niche that lie near it on the front.
 * A child comes from simulated binary crossover, which mixes genes one by one, or from a
 * differential step, which can follow a valley that runs across the genes.
 */
final class Crossover implements Alterer<DoubleGene, Score> {
  private static final double BINARY_SHARE = 0.3;
  private static final double STRANGERS_SHARE = 0.1;
  private static final double REACH = 0.6;
  private static final int LEAST_REACH = 4;

  /** Where a parent stands among those of its niche, which are in the order of their scores. */
  private record Place(List<Individual> niche, int index) {}

  private final List<Individual> parents;
  private final IdentityHashMap<Phenotype<DoubleGene, Score>, Place> places;
  private final RandomGenerator random;

  Crossover(List<Individual> parents, RandomGenerator random) {
    this.parents = parents;
    this.random = random;
    places = new IdentityHashMap<>(parents.size());
    List<List<Individual>> niches = new ArrayList<>();
    for (Individual parent : parents) {
      while (niches.size() <= parent.niche()) {
        niches.add(new ArrayList<>());
      }
      List<Individual> niche = niches.get(parent.niche());
      places.put(parent.phenotype(), new Place(niche, niche.size()));
      niche.add(parent);
    }
  }

  @Override
  public AltererResult<DoubleGene, Score> alter(
      Seq<Phenotype<DoubleGene, Score>> selected, long generation) {
    MSeq<Phenotype<DoubleGene, Score>> children = MSeq.ofLength(selected.size());
    for (int i = 0; i < selected.size(); i++) {
      Place place = Objects.requireNonNull(places.get(selected.get(i)));
      double[] parent = UnitChromosome.genesOf(selected.get(i));
      double[] child =
          random.nextDouble() < BINARY_SHARE
              ? simulatedBinary(parent, mate(place), random)
              : differential(parent, place);
      children.set(i, UnitChromosome.phenotype(child, generation));
    }
    ISeq<Phenotype<DoubleGene, Score>> bred = children.toISeq();
    return new AltererResult<>(bred, bred.size());
  }

  /**
   * Deb and Agrawal's operator (Complex Systems 9, 1995) with a distribution index of 15, on half
   * of the genes. Jenetics' own centres its children on the wrong point.
   */
  static double[] simulatedBinary(double[] parent, double[] mate, RandomGenerator random) {
    double[] child = parent.clone();
    for (int i = 0; i < child.length; i++) {
      if (random.nextBoolean()) {
        double u = random.nextDouble();
        double spread = Mutation.sixteenthRoot(u <= 0.5 ? 2 * u : 0.5 / (1 - u));
        double side = random.nextBoolean() ? 0.5 : -0.5;
        child[i] = (parent[i] + mate[i]) / 2 + side * spread * (parent[i] - mate[i]);
      }
    }
    return child;
  }

  /** Toward a better neighbour, and along the difference of two others. */
  private double[] differential(double[] parent, Place place) {
    int from = Math.max(0, place.index() - reach(place));
    double[] better = place.niche().get(random.nextInt(from, place.index() + 1)).sharedGenes();
    double[] plus = mate(place);
    double[] minus = mate(place);
    double weight = random.nextDouble(0.4, 1);
    double[] child = new double[parent.length];
    for (int i = 0; i < child.length; i++) {
      child[i] = parent[i] + weight * (better[i] - parent[i] + plus[i] - minus[i]);
    }
    return child;
  }

  private double[] mate(Place place) {
    if (place.niche().size() < LEAST_REACH || random.nextDouble() < STRANGERS_SHARE) {
      return parents.get(random.nextInt(parents.size())).sharedGenes();
    }
    int from = Math.max(0, place.index() - reach(place));
    int to = Math.min(place.niche().size(), place.index() + reach(place) + 1);
    int other = random.nextInt(from, to - 1);
    return place.niche().get(other < place.index() ? other : other + 1).sharedGenes();
  }

  private static int reach(Place place) {
    return Math.max(LEAST_REACH, (int) (REACH * place.niche().size()));
  }
}
