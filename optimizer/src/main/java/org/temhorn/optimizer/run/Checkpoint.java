package org.temhorn.optimizer.run;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The state of a design run as named arrays of numbers. One thread may save it while others fill
 * it: each entry stands alone, so a copy taken at any moment can be resumed. What the entries mean
 * is not API; a run ignores those that it cannot use.
 */
public final class Checkpoint {
  private final Map<String, double[]> entries = new TreeMap<>();
  private long revision;

  public synchronized void put(String name, double[] values) {
    entries.put(name, values.clone());
    revision++;
  }

  public synchronized Optional<double[]> get(String name) {
    return Optional.ofNullable(entries.get(name)).map(double[]::clone);
  }

  /** A copy of every entry, in the order of their names. */
  public synchronized Map<String, double[]> entries() {
    Map<String, double[]> copy = new TreeMap<>(entries);
    copy.replaceAll((name, values) -> values.clone());
    return copy;
  }

  /** Grows with every change, so that an unchanged checkpoint need not be saved again. */
  public synchronized long revision() {
    return revision;
  }
}
