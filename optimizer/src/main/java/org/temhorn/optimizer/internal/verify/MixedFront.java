package org.temhorn.optimizer.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.internal.rank.Ranking;
import org.temhorn.optimizer.internal.score.Assessed;
import org.temhorn.optimizer.result.AssemblyCandidate;

/** The front of the horns solved full-wave, filled in with the search's own where they fit. */
final class MixedFront {

  private MixedFront() {}

  /**
   * A quick horn that a solved one beats is off the front. One that claims to beat a solved one, or
   * the winner's first cost, is not believed: the loop would have found it true.
   */
  static List<AssemblyCandidate> of(List<Assessed> solved, List<Assessed> quick) {
    List<Assessed> front = new ArrayList<>(new Ranking(solved).front());
    if (!front.isEmpty() && front.get(0).candidate().meetsSpec()) {
      List<Assessed> trusted = List.copyOf(front);
      quick.stream()
          .filter(horn -> horn.candidate().meetsSpec())
          .filter(horn -> horn.score().cost(0) > trusted.get(0).score().cost(0))
          .filter(horn -> trusted.stream().noneMatch(other -> horn.score().covers(other.score())))
          .forEach(front::add);
    }
    return new Ranking(front).front().stream().map(Assessed::candidate).toList();
  }
}
