package org.temhorn.optimizer.result;

import java.util.Optional;
import org.temhorn.optimizer.spec.Condition;

/**
 * How a horn as built does against one condition.
 *
 * @param verdict with the cable as modelled
 * @param withLongerCable the worse of the cable doubled and quadrupled, if those were solved
 */
public record Compliance(Condition condition, Verdict verdict, Optional<Verdict> withLongerCable) {

  /** Whether it holds with every cable. */
  public boolean isMet() {
    return verdict.isMet() && withLongerCable.map(Verdict::isMet).orElse(true);
  }
}
