package org.temhorn.optimizer.internal.genome;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.spec.Range;

/**
 * Gives each block's genes their places. The genetic search sees only the searched genes, which
 * come first; refinement appends the others. Saved checkpoints depend on the order of asking.
 */
final class GeneTable {

  private final List<Gene> searched = new ArrayList<>();
  private final List<Gene> refined = new ArrayList<>();

  /** One number of a horn's genes. */
  final class Gene {
    private final boolean isSearched;
    private final int place;

    private Gene(boolean isSearched, int place) {
      this.isSearched = isSearched;
      this.place = place;
    }

    int index() {
      return isSearched ? place : searched.size() + place;
    }

    /** A gene that refinement has not yet added rests at its middle. */
    double of(double[] genes) {
      return index() < genes.length ? genes[index()] : 0.5;
    }

    /** From −1 to 1. */
    double signed(double[] genes) {
      return 2 * of(genes) - 1;
    }

    double between(double[] genes, double low, double high) {
      return low + of(genes) * (high - low);
    }

    /** In equal ratios. */
    double scaleIn(double[] genes, Range range) {
      return Math.min(range.high(), range.low() * Math.pow(range.high() / range.low(), of(genes)));
    }

    /** Sets it to the middle of an option's share, if that is among the options. */
    <T> void choose(T option, List<T> options, double[] genes) {
      genes[index()] = (Math.max(0, options.indexOf(option)) + 0.5) / options.size();
    }

    <T> T choice(double[] genes, List<T> options) {
      return options.get(Math.min((int) (of(genes) * options.size()), options.size() - 1));
    }
  }

  Gene searched() {
    searched.add(new Gene(true, searched.size()));
    return searched.get(searched.size() - 1);
  }

  /** For what the quick models cannot see, or would only get wrong. */
  Gene refined() {
    refined.add(new Gene(false, refined.size()));
    return refined.get(refined.size() - 1);
  }

  int searchedCount() {
    return searched.size();
  }

  int size() {
    return searched.size() + refined.size();
  }

  Gene at(int index) {
    return index < searched.size() ? searched.get(index) : refined.get(index - searched.size());
  }
}
