package org.temhorn.optimizer.internal.search;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Evolution;
import org.temhorn.optimizer.internal.genetic.Generation;

/**
 * A stretch of generations on one problem. It keeps its latest generation in the checkpoint under
 * its name, and goes on from there if it finds one.
 *
 * @param last the number of the generation that ends it
 */
public record SearchPhase(String name, Evolution evolution, int last) {
  /**
   * Runs to the last generation, or until the run is stopped.
   *
   * @param start the generation to begin from, unless a later one was saved
   * @param reached hears each generation's number
   */
  public Generation run(Run run, Supplier<Generation> start, IntConsumer reached) {
    Generation generation = run.checkpoint().get(name).flatMap(evolution::restore).orElseGet(start);
    while (true) {
      run.checkpoint().put(name, evolution.save(generation));
      reached.accept(generation.number());
      if (generation.number() >= last || run.isStopped()) {
        return generation;
      }
      generation = evolution.next(generation);
    }
  }
}
