package org.temhorn.optimizer.internal.score;

import java.util.List;
import java.util.Optional;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.shape.Design;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.physics.response.Band;

/** A horn as users see it, with its design and the score that ranks it. */
public record Assessed(
    Design design, boolean isBuildable, AssemblyCandidate candidate, Score score) {

  /** With the doubts about a quick model's figures, and the band that could not be verified. */
  public Assessed doubted(List<String> warnings, Optional<Band> unverified) {
    AssemblyCandidate doubted =
        new AssemblyCandidate(
            candidate.assembly(),
            candidate.design(),
            candidate.parameters(),
            candidate.model(),
            candidate.figures(),
            candidate.compliance(),
            candidate.objectives(),
            candidate.buildYield(),
            candidate.cable(),
            candidate.beamFaults(),
            unverified,
            warnings,
            candidate.response());
    return new Assessed(design, isBuildable, doubted, score);
  }
}
