package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.temhorn.optimizer.internal.genetic.Generation;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.internal.search.Search;
import org.temhorn.optimizer.result.AssemblyCandidate;

/** The front of the horns solved full-wave, filled in with the search's own where they fit. */
final class MixedFront {

  private MixedFront() {}

  /**
   * A quick horn that a solved one beats is off the front. One that claims to beat a solved one, or
   * the winner's first cost, is not believed: the loop would have found it true.
   */
  static List<AssemblyCandidate> of(List<Assessed> solved, Search search, Generation last) {
    List<Assessed> front = new ArrayList<>(solved);
    if (!solved.isEmpty() && solved.get(0).candidate().meetsSpec()) {
      List<Score> trusted = solved.stream().map(Assessed::score).toList();
      Predicate<Score> fits =
          score ->
              score.isFeasible()
                  && score.cost(0) > trusted.get(0).cost(0)
                  && trusted.stream()
                      .noneMatch(other -> score.covers(other) || other.covers(score));
      search
          .assess(last.archive().stream().filter(horn -> fits.test(horn.score())).toList())
          .stream()
          .filter(horn -> horn.candidate().meetsSpec() && fits.test(horn.score()))
          .forEach(front::add);
    }
    return new Ranking(front).front().stream().map(Assessed::candidate).toList();
  }
}
