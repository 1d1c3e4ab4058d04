package org.temhorn.physics.internal.mesh;

import java.util.List;

/**
 * The four halves of rooftop functions that a cell carries (Glisson and Wilton, IEEE Trans. AP
 * 28(5), 1980). Each passes one ampere through one side, and falls linearly to the opposite side.
 */
public enum Shape {
  ENTERING(true, -1),
  LEAVING(true, 1),
  INNER(false, -1),
  OUTER(false, 1);

  /** In the order of their {@link #index}. */
  public static final List<Shape> ALL = List.of(values());

  private final boolean isLengthwise;
  private final int divergence;
  private final int index;

  Shape(boolean isLengthwise, int divergence) {
    this.isLengthwise = isLengthwise;
    this.divergence = divergence;
    index = (isLengthwise ? 0 : 2) + (divergence > 0 ? 1 : 0);
  }

  /** Its place in flat arrays; the lengthwise shapes come first. */
  public int index() {
    return index;
  }

  /** Only these have current along y and z: the row's rise and run times {@link #ramp}. */
  public boolean isLengthwise() {
    return isLengthwise;
  }

  /** Integrated over the cell. */
  public int divergence() {
    return divergence;
  }

  /** The ramp is offset + divergence · t, where t is a or b. */
  public int offset() {
    return divergence < 0 ? 1 : 0;
  }

  public double ramp(double t) {
    return offset() + divergence * t;
  }

  double[] sideways(Row row, int cell) {
    double span = row.cut(cell + 1) - row.cut(cell);
    double widening = row.end().halfWidth() - row.start().halfWidth();
    if (isLengthwise) {
      return product(offset(), divergence, row.cut(cell) * widening, span * widening);
    }
    return product(span * row.start().halfWidth(), span * widening, offset(), divergence);
  }

  private static double[] product(double a0, double a1, double b0, double b1) {
    return new double[] {a0 * b0, a1 * b0, a0 * b1, a1 * b1};
  }
}
