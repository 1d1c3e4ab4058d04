package org.temhorn.optimizer.result;

import java.util.Locale;
import java.util.Optional;

/** The verdict on one limit. Every table, page and file takes it from here. */
public enum Outcome {
  MET("met"),
  /** Within the limit with every cable, but by less than the solver's estimated error. */
  TOO_CLOSE("too close to call"),
  /** Within the limit with the cable as modelled, and beyond it with a longer one. */
  MISSED_WITH_LONGER_CABLE("missed with a longer cable"),
  MISSED("missed");

  private final String words;

  Outcome(String words) {
    this.words = words;
  }

  /**
   * The verdict over all the cables.
   *
   * @param verdict with the cable as modelled
   * @param withLongerCable the worse of the longer cables, if those were solved
   */
  public static Outcome of(Verdict verdict, Optional<Verdict> withLongerCable) {
    if (isBeyondLimit(verdict)) {
      return MISSED;
    }
    if (withLongerCable.filter(Outcome::isBeyondLimit).isPresent()) {
      return MISSED_WITH_LONGER_CABLE;
    }
    return verdict.isMet() && withLongerCable.map(Verdict::isMet).orElse(true) ? MET : TOO_CLOSE;
  }

  /** As stored files spell it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** As people read it. */
  public String words() {
    return words;
  }

  /** A value that could not be computed counts as beyond its limit. */
  private static boolean isBeyondLimit(Verdict verdict) {
    return !verdict.isMet() && !(verdict.margin() >= 0);
  }
}
