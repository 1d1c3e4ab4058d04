package org.temhorn.benchmarks.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The times of one workload on two revisions, gathered pair by pair. */
final class Comparison {
  private static final int MOST_PAIRS = 15;

  private final Workload workload;
  private final List<Double> before = new ArrayList<>();
  private final List<Double> after = new ArrayList<>();

  Comparison(Workload workload) {
    this.workload = workload;
  }

  /**
   * Which comparison needs the next pair, if any. All get their least rounds, and then the time
   * goes to those still unclear, suspects first. Out of time, a suspect is still pursued until
   * something has been found slower.
   */
  static Optional<Comparison> next(List<Comparison> all, int rounds, boolean outOfTime) {
    Comparator<Comparison> byPairs = Comparator.comparingInt(Comparison::pairs);
    Optional<Comparison> due = all.stream().filter(each -> each.pairs() < rounds).min(byPairs);
    if (due.isPresent()) {
      return due;
    }
    List<Comparison> open =
        all.stream()
            .filter(each -> each.verdict() == Verdict.UNCLEAR && each.pairs() < MOST_PAIRS)
            .toList();
    Optional<Comparison> suspect =
        open.stream()
            .filter(Comparison::isSuspect)
            .max(Comparator.comparingDouble(each -> each.ratio().low()));
    if (suspect.isPresent() && !anySlower(all)) {
      return suspect;
    }
    return outOfTime ? Optional.empty() : suspect.or(() -> open.stream().min(byPairs));
  }

  static boolean anySlower(List<Comparison> all) {
    return all.stream().anyMatch(each -> each.verdict() == Verdict.SLOWER);
  }

  void add(Stopwatch.Pair pair) {
    before.add(pair.before());
    after.add(pair.after());
  }

  Workload workload() {
    return workload;
  }

  int pairs() {
    return before.size();
  }

  Estimate before() {
    return Estimate.of(before);
  }

  Estimate after() {
    return Estimate.of(after);
  }

  /** The new time over the old. */
  Estimate ratio() {
    return Estimate.ofRatios(after, before);
  }

  Verdict verdict() {
    return Verdict.of(ratio(), pairs());
  }

  /** By a vote of the pairs, so that one unlucky JVM of the old revision cannot hide a slowdown. */
  private boolean isSuspect() {
    long votes =
        IntStream.range(0, pairs())
            .filter(i -> Verdict.isSuspect(after.get(i) / before.get(i)))
            .count();
    return 2 * votes >= pairs();
  }
}
