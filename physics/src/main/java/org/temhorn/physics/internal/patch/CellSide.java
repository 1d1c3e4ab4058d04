package org.temhorn.physics.internal.patch;

import java.util.List;
import java.util.stream.IntStream;

/** The face of a cell at which the parameter of one direction is 0 or 1. */
public record CellSide(int direction, boolean isEnd) {
  public static final List<CellSide> ALL =
      IntStream.range(0, 6).mapToObj(i -> new CellSide(i / 2, i % 2 == 1)).toList();

  /** Its place in {@link #ALL}. */
  public int index() {
    return 2 * direction + (isEnd ? 1 : 0);
  }

  public CellSide opposite() {
    return new CellSide(direction, !isEnd);
  }

  /** The cell's direction that is the face's t. */
  public int alongT() {
    return direction == 0 ? 1 : 0;
  }

  /** The cell's direction that is the face's v. */
  public int alongV() {
    return direction == 2 ? 1 : 2;
  }

  /** The cell's three parameters at a point of this face. */
  public double[] parameters(double t, double v) {
    double[] parameters = new double[3];
    parameters[direction] = isEnd ? 1 : 0;
    parameters[alongT()] = t;
    parameters[alongV()] = v;
    return parameters;
  }
}
