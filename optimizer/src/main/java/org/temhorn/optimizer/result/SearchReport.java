package org.temhorn.optimizer.result;

import java.util.List;
import java.util.Optional;

/** What the full-wave search learned beside its horns. */
public final class SearchReport {
  /** Of a run with no full-wave search. */
  public static final SearchReport NONE =
      new SearchReport(false, List.of(), List.of(), List.of(), Optional.empty());

  private final boolean converged;
  private final List<AssemblyCandidate> byTaper;
  private final List<Price> prices;
  private final List<Conflict> conflicts;
  private final Optional<AssemblyCandidate> start;

  private SearchReport(
      boolean converged,
      List<AssemblyCandidate> byTaper,
      List<Price> prices,
      List<Conflict> conflicts,
      Optional<AssemblyCandidate> start) {
    this.converged = converged;
    this.byTaper = List.copyOf(byTaper);
    this.prices = List.copyOf(prices);
    this.conflicts = List.copyOf(conflicts);
    this.start = start;
  }

  /**
   * Whether the first horn meets the spec and the test of optimality: no small change improves it.
   */
  public boolean converged() {
    return converged;
  }

  /** The best horn of each taper family that was searched, best first. */
  public List<AssemblyCandidate> byTaper() {
    return byTaper;
  }

  /** Of the limits that hold the winner back, the dearest first; none if it misses the spec. */
  public List<Price> prices() {
    return prices;
  }

  /** If no horn meets the spec, the limits that stand against each other. */
  public List<Conflict> conflicts() {
    return conflicts;
  }

  /** The horn that the design started from, held against the spec. */
  public Optional<AssemblyCandidate> start() {
    return start;
  }

  public SearchReport withConverged(boolean other) {
    return new SearchReport(other, byTaper, prices, conflicts, start);
  }

  public SearchReport withByTaper(List<AssemblyCandidate> other) {
    return new SearchReport(converged, other, prices, conflicts, start);
  }

  public SearchReport withPrices(List<Price> other) {
    return new SearchReport(converged, byTaper, other, conflicts, start);
  }

  public SearchReport withConflicts(List<Conflict> other) {
    return new SearchReport(converged, byTaper, prices, other, start);
  }

  public SearchReport withStart(AssemblyCandidate other) {
    return new SearchReport(converged, byTaper, prices, conflicts, Optional.of(other));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SearchReport that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Object> parts() {
    return List.of(converged, byTaper, prices, conflicts, start);
  }
}
