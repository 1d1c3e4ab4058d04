package org.temhorn.optimizer.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Range;

/**
 * How a horn as built does against one condition.
 *
 * @param verdict with the cable as modelled
 * @param withLongerCable the worse of the cable doubled and quadrupled, if those were solved
 * @param range from the figure's least value in the condition's band to its greatest. Only a figure
 *     that varies with frequency has one, and only on a horn whose solution was kept
 * @param frequency where the verdict's value lies; present with the range
 */
public record Compliance(
    Condition condition,
    Verdict verdict,
    Optional<Verdict> withLongerCable,
    Optional<Range> range,
    OptionalDouble frequency) {
  /** With no range and no frequency. */
  public Compliance(Condition condition, Verdict verdict, Optional<Verdict> withLongerCable) {
    this(condition, verdict, withLongerCable, Optional.empty(), OptionalDouble.empty());
  }

  public Outcome outcome() {
    return Outcome.of(verdict, withLongerCable);
  }

  /** Whether it holds with every cable. */
  public boolean isMet() {
    return outcome() == Outcome.MET;
  }

  /** The verdict of the cable that leaves the least margin. */
  public Verdict worst() {
    return withLongerCable.filter(longer -> longer.margin() < verdict.margin()).orElse(verdict);
  }
}
