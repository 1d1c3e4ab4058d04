package org.temhorn.optimizer.internal.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The whole state of a search between two steps. Both lists are in the order of their scores.
 *
 * @param number 1 for the first
 * @param archive the feasible solutions that none found so far dominates, thinned to a few hundred
 * @param evaluated how many solutions were drawn or bred up to here
 * @param discarded how many of those failed
 */
public record Generation(
    int number,
    List<Individual> population,
    List<Individual> archive,
    long evaluated,
    long discarded) {
  /** The archive and the population together, each solution once, best first. */
  public List<Individual> everyone() {
    List<Individual> all = new ArrayList<>(archive);
    all.addAll(population);
    all.sort(Survival.BY_SCORE);
    List<Individual> distinct = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i == 0 || all.get(i).score().compareTo(all.get(i - 1).score()) != 0) {
        distinct.add(all.get(i));
      }
    }
    return distinct;
  }

  /** Even steps through the population, at most so many, less those that the archive repeats. */
  public List<Individual> sampleOutsideArchive(int most) {
    Set<Score> archived = new TreeSet<>(archive.stream().map(Individual::score).toList());
    List<Individual> sample = new ArrayList<>();
    for (int i = 0; i < population.size(); i += 1 + population.size() / most) {
      if (!archived.contains(population.get(i).score())) {
        sample.add(population.get(i));
      }
    }
    return sample;
  }
}
