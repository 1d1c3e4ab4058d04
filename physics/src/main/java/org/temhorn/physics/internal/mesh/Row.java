package org.temhorn.physics.internal.mesh;

/**
 * A flat strip between two ribs, cut lengthwise into trapezoids. Within a cell, the coordinate a
 * runs from 0 to 1 along the sheet, and b from 0 to 1 across it.
 */
public final class Row {
  private final Rib start;
  private final Rib end;
  private final double[] cuts;
  private final boolean isPort;

  Row(Rib start, Rib end, double[] cuts, boolean isPort) {
    this.start = start;
    this.end = end;
    this.cuts = cuts;
    this.isPort = isPort;
  }

  public Rib start() {
    return start;
  }

  public Rib end() {
    return end;
  }

  public Rib at(double a) {
    return start.toward(end, a);
  }

  /** Whether the row is part of the strip that closes the gap. */
  public boolean isPort() {
    return isPort;
  }

  public int cells() {
    return cuts.length - 1;
  }

  /** Where a cell starts, as a fraction of the half width. */
  public double cut(int index) {
    return cuts[index];
  }

  /** A place across a cell, as a fraction of the half width. */
  public double across(int cell, double b) {
    return cuts[cell] + b * (cuts[cell + 1] - cuts[cell]);
  }

  public double rise() {
    return end.y() - start.y();
  }

  public double run() {
    return end.z() - start.z();
  }

  /** The longest side of any cell. */
  public double cellSize() {
    double widest = 0;
    for (int cell = 0; cell < cells(); cell++) {
      widest = Math.max(widest, cuts[cell + 1] - cuts[cell]);
    }
    return Math.max(
        start.distanceTo(end) + Math.abs(end.halfWidth() - start.halfWidth()) / 2,
        widest * Math.max(start.halfWidth(), end.halfWidth()));
  }

  /** The same row on the lower plate, which is walked from its aperture to the port. */
  Row onLowerPlate() {
    return new Row(end.mirrored(), start.mirrored(), cuts, isPort);
  }

  Row withBothHalves() {
    double[] both = new double[2 * cuts.length - 1];
    for (int i = 0; i < cuts.length; i++) {
      both[cells() - i] = -cuts[i];
      both[cells() + i] = cuts[i];
    }
    return new Row(start, end, both, isPort);
  }
}
