package org.temhorn.optimizer.internal.genetic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Who lives on, of parents and children together. This is NSGA-II's rule with constraint domination
 * (Deb and others, IEEE Trans. EC 6(2), 2002): feasible solutions front by front, the last front by
 * crowding, then the others by violation. Some places are reserved first: for the leaders in the
 * first cost, because users build the first row, and for the best of each niche.
 */
final class Survival {
  static final Comparator<Individual> BY_SCORE = (a, b) -> a.score().compareTo(b.score());

  private static final double LEADERS_SHARE = 0.2;
  private static final double NICHES_SHARE = 0.25;

  private final List<Individual> sorted;
  private final boolean[] chosen;
  private int places;

  private Survival(List<Individual> sorted, int places) {
    this.sorted = sorted;
    this.places = places;
    chosen = new boolean[sorted.size()];
  }

  /** Both the contenders and the survivors are in the order of their scores. */
  static List<Individual> of(List<Individual> sorted, int size) {
    if (sorted.size() <= size) {
      return sorted;
    }
    Survival survival = new Survival(sorted, size);
    survival.chooseFirst((int) Math.ceil(LEADERS_SHARE * size));
    survival.chooseByNiche((int) (NICHES_SHARE * size));
    survival.chooseByFront();
    survival.chooseFirst(sorted.size());
    List<Individual> survivors = new ArrayList<>(size);
    for (int i = 0; i < sorted.size(); i++) {
      if (survival.chosen[i]) {
        survivors.add(sorted.get(i));
      }
    }
    return survivors;
  }

  private void choose(int index) {
    if (places > 0 && !chosen[index]) {
      chosen[index] = true;
      places--;
    }
  }

  private void chooseFirst(int count) {
    for (int i = 0; i < count; i++) {
      choose(i);
    }
  }

  private void chooseByNiche(int count) {
    int niches = 1;
    for (Individual individual : sorted) {
      niches = Math.max(niches, individual.niche() + 1);
    }
    int[] members = new int[niches];
    for (int i = 0; i < sorted.size(); i++) {
      if (members[sorted.get(i).niche()]++ < count / niches) {
        choose(i);
      }
    }
  }

  private void chooseByFront() {
    List<Integer> feasible = new ArrayList<>();
    for (int i = 0; i < sorted.size() && sorted.get(i).score().isFeasible(); i++) {
      feasible.add(i);
    }
    Function<Integer, Score> scoreOf = i -> sorted.get(i).score();
    for (List<Integer> front : Fronts.all(feasible, scoreOf)) {
      if (places == 0) {
        return;
      }
      front.removeIf(i -> chosen[i]);
      Fronts.thinned(front, places, scoreOf).forEach(this::choose);
    }
  }
}
