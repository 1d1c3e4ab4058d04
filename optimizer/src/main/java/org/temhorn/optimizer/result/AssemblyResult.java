package org.temhorn.optimizer.result;

import java.util.List;
import org.temhorn.optimizer.spec.AssemblySpec;

/**
 * The outcome of designing a horn as built.
 *
 * @param candidates ranked, best first
 * @param paretoFront the horns that no other beats on every objective
 * @param sensitivities of the best candidate if it is mirrored; a shift for each condition
 * @param notes what the user should know: failed conditions, search limits pressed against
 * @param complete false if the run was stopped, and this is the best so far
 */
public record AssemblyResult(
    AssemblySpec spec,
    long seed,
    List<AssemblyCandidate> candidates,
    List<AssemblyCandidate> paretoFront,
    List<Sensitivity> sensitivities,
    List<String> notes,
    Effort effort,
    boolean complete,
    SearchReport report) {

  public AssemblyResult {
    candidates = List.copyOf(candidates);
    paretoFront = List.copyOf(paretoFront);
    sensitivities = List.copyOf(sensitivities);
    notes = List.copyOf(notes);
  }

  /** Of a run with no full-wave search. */
  public AssemblyResult(
      AssemblySpec spec,
      long seed,
      List<AssemblyCandidate> candidates,
      List<AssemblyCandidate> paretoFront,
      List<Sensitivity> sensitivities,
      List<String> notes,
      Effort effort,
      boolean complete) {
    this(
        spec,
        seed,
        candidates,
        paretoFront,
        sensitivities,
        notes,
        effort,
        complete,
        SearchReport.NONE);
  }

  /** Whether the first candidate, and so any, meets the spec. */
  public boolean meetsSpec() {
    return !candidates.isEmpty() && candidates.get(0).meetsSpec();
  }
}
