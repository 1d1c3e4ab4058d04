package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.Run;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.rank.Notes;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.Effort;
import org.temhorn.physics.internal.Parallel;
import org.temhorn.physics.response.Band;

/** A result by the search's own model, which every candidate names. */
public final class QuickResult {

  private static final int SAMPLE_SIZE = 250;
  private static final String TOO_LARGE =
      "No horn could be solved full-wave within the limit on unknowns and the memory, so every"
          + " figure is the quick model's. Raise --max-unknowns or the heap, or narrow the band.";

  private QuickResult() {}

  /** Of a run that was not to be verified. */
  public static AssemblyResult of(Search search, Generation found, Run run) {
    return of(search, found, run, Optional.empty());
  }

  /** Of a run that was stopped before any horn was solved, or whose horns are all too large. */
  static AssemblyResult unverifiable(Search search, Generation found, Run run) {
    Band band = search.scorer().spec().span();
    return of(search, found, run, run.isStopped() ? Optional.empty() : Optional.of(band));
  }

  private static AssemblyResult of(
      Search search, Generation found, Run run, Optional<Band> unverified) {
    boolean complete = !run.isStopped();
    Ranking ranking = ranking(search, found);
    List<Assessed> listed = ranking.shortlist(Ranking.LIST_SIZE);
    List<AssemblyCandidate> candidates =
        Parallel.map(
            run.threads(),
            listed.size(),
            i -> search.assess(listed.get(i).design(), unverified).candidate());
    List<String> notes = new ArrayList<>(Notes.of(search.scorer(), candidates));
    if (unverified.isPresent() && !candidates.isEmpty()) {
      notes.add(TOO_LARGE);
    }
    return new AssemblyResult(
        search.scorer().spec(),
        run.seed(),
        candidates,
        ranking.front().stream().map(Assessed::candidate).toList(),
        candidates.isEmpty() ? List.of() : search.sensitivities(candidates.get(0).assembly()),
        notes,
        new Effort(found.evaluated(), 0, found.discarded()),
        complete);
  }

  /** Of the archive and, where that cannot fill the list, of the population too. */
  private static Ranking ranking(Search search, Generation found) {
    List<Assessed> assessed = new ArrayList<>(search.assess(found.archive()));
    Ranking ofArchive = new Ranking(assessed);
    if (ofArchive.frontFills(Ranking.LIST_SIZE)) {
      return ofArchive;
    }
    assessed.addAll(search.assess(found.sampleOutsideArchive(SAMPLE_SIZE)));
    return new Ranking(assessed);
  }
}
