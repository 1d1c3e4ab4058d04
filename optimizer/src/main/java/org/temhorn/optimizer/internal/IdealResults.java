package org.temhorn.optimizer.internal;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.optimizer.result.AssemblyCandidate;
import org.temhorn.optimizer.result.AssemblyResult;
import org.temhorn.optimizer.result.BeamFault;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.DesignResult;
import org.temhorn.physics.response.AssemblyResponse;

/** A result in the types that know only mirrored plates at an ideal port. */
public final class IdealResults {

  private IdealResults() {}

  /** Every horn of the result must be ideal. */
  public static DesignResult of(AssemblyResult result) {
    return new DesignResult(
        result.spec().spec(),
        result.seed(),
        result.candidates().stream().map(each -> candidate(each, true)).toList(),
        result.paretoFront().stream().map(each -> candidate(each, false)).toList(),
        result.sensitivities(),
        result.notes(),
        result.effort(),
        result.complete());
  }

  /** Its warnings hold a shoulder only where the beamwidth is required. */
  private static Candidate candidate(AssemblyCandidate horn, boolean isRanked) {
    List<String> warnings = new ArrayList<>(horn.warnings());
    for (BeamFault fault : horn.beamFaults()) {
      boolean isRequired =
          horn.compliance().stream()
              .map(each -> each.condition().requirement())
              .anyMatch(
                  each ->
                      fault.message().startsWith(each.figure().key())
                          && each.band().contains(fault.frequency()));
      if (fault.kind() == BeamFault.Kind.SHOULDER && isRequired && isRanked) {
        warnings.add(fault.message());
      }
    }
    return new Candidate(
        horn.design().orElseThrow(),
        horn.model(),
        horn.figures(),
        horn.compliance().stream().map(Compliance::verdict).toList(),
        horn.objectives(),
        horn.unverified(),
        warnings,
        horn.response().filter(response -> isRanked).map(AssemblyResponse::patterns));
  }
}
