package org.temhorn.optimizer.internal.score;

import java.util.Optional;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.result.Candidate;

/** A horn as users see it, with the score that ranks it. */
public record Assessed(Candidate candidate, Score score) {
  /** A response is large, and only the ranked few keep theirs. */
  public Assessed withoutResponse() {
    return new Assessed(
        new Candidate(
            candidate.design(),
            candidate.model(),
            candidate.figures(),
            candidate.verdicts(),
            candidate.objectives(),
            candidate.unverified(),
            candidate.warnings(),
            Optional.empty()),
        score);
  }
}
