package org.temhorn.optimizer.result;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.temhorn.physics.figure.Figure;

/**
 * What the cable's length does, from the horn solved with it as modelled, doubled and quadrupled.
 *
 * @param spread for each electrical figure, its greatest worst value minus its least
 * @param ferriteAdvice a sentence for the user, if the cable calls for a ferrite sleeve
 */
public record CableSpread(Map<Figure, Double> spread, Optional<String> ferriteAdvice) {

  public CableSpread {
    spread = Collections.unmodifiableMap(new TreeMap<>(spread));
  }
}
