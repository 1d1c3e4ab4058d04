package org.temhorn.benchmarks.search;

import java.util.List;
import org.temhorn.optimizer.Designer;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.taper.HornDesign;

/** The ways of finding a horn that are compared. All draw from the same genome. */
enum Method {
  /** As many random horns as the genetic search would score, judged by the fast model. */
  RANDOM,
  /** What {@code design --no-verify} does. */
  GENETIC,
  /** What {@code design} does. */
  CLOSED_LOOP;

  /** The first row, after a share of the spec's usual generations. */
  HornDesign best(Job job, double effort, long seed, int threads) {
    SearchSpace usual = job.spec().build().search();
    int generations = (int) Math.ceil(effort * usual.generations());
    if (this == RANDOM) {
      return bestDrawn(
          job.spec().population(usual.population() * generations).build(), seed, threads);
    }
    return Designer.of(job.spec().generations(generations).build())
        .seed(seed)
        .threads(threads)
        .verify(this == CLOSED_LOOP)
        .design()
        .candidates()
        .get(0)
        .design();
  }

  private static HornDesign bestDrawn(Spec spec, long seed, int threads) {
    Search search = new Search(AssemblySpec.of(spec), Run.unattended(seed, threads));
    Generation drawn = search.evolution().first(List.of());
    return search.genome().decode(drawn.population().get(0).genes()).ideal().orElseThrow();
  }
}
