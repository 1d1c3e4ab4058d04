package org.temhorn.optimizer.result;

import java.util.List;

/** One thing that the search chose. */
public sealed interface Parameter {

  /** The name that users read, without a unit. */
  String key();

  /** What a number measures. Values are SI. */
  enum Dimension {
    LENGTH,
    ANGLE,
    OHMS,
    RATIO
  }

  /** One of a few named kinds, such as the taper or the mount. */
  record Choice(String key, String value) implements Parameter {}

  /** One number. */
  record Quantity(String key, Dimension dimension, double value) implements Parameter {}

  /** Numbers in their order along the plate. */
  record Series(String key, Dimension dimension, List<Double> values) implements Parameter {
    public Series {
      values = List.copyOf(values);
    }
  }
}
