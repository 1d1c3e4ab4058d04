package org.temhorn.optimizer.spec;

/** An interval with both ends included, or one fixed value. */
public record Range(double low, double high) {
  public Range {
    if (!(low <= high)) {
      throw new IllegalArgumentException("a range runs from its low end to its high end");
    }
  }

  public boolean isFixed() {
    return low == high;
  }
}
