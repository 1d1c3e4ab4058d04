package org.temhorn.cli.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;

/** The result of a search at an ideal port, as that of a horn as built. */
public final class IdealResults {
  private IdealResults() {}

  public static AssemblyResult of(AssemblySpec spec, DesignResult result) {
    return new AssemblyResult(
        spec,
        result.seed(),
        result.candidates().stream().map(IdealResults::of).toList(),
        result.paretoFront().stream().map(IdealResults::of).toList(),
        result.sensitivities(),
        result.notes(),
        result.effort(),
        result.complete());
  }

  private static AssemblyCandidate of(Candidate horn) {
    return new AssemblyCandidate(
        Assembly.of(horn.horn()),
        Optional.of(horn.design()),
        List.of(),
        horn.model(),
        horn.figures(),
        horn.verdicts().stream()
            .map(
                verdict ->
                    new Compliance(Condition.of(verdict.requirement()), verdict, Optional.empty()))
            .toList(),
        horn.objectives(),
        new BuildYield(Double.NaN, horn.model(), Map.of(), Optional.empty()),
        Optional.empty(),
        List.of(),
        horn.unverified(),
        horn.warnings(),
        horn.response().map(AssemblyResponse::of));
  }
}
