package org.temhorn.physics.internal.kernel;

/**
 * Currents on half of the upper plate, at points in rows across it. It is filled anew for each
 * horn.
 */
public final class CurrentSheet {
  int rows;
  int filaments;
  int lanes;
  float[] x = {};
  float[] y = {};
  float[] z = {};
  float[] rise = {};
  float[] run = {};
  float[] currents = {};

  public void resize(int rows, int filaments) {
    this.rows = rows;
    this.filaments = filaments;
    lanes = Kernels.padded(rows * filaments);
    x = Kernels.atLeast(x, lanes);
    y = Kernels.atLeast(y, rows);
    z = Kernels.atLeast(z, rows);
    rise = Kernels.atLeast(rise, rows);
    run = Kernels.atLeast(run, rows);
    currents = Kernels.atLeast(currents, 2 * lanes);
  }

  /** Places a row, with the moments along y and along z of a unit current at one of its points. */
  public void placeRow(int row, double y, double z, double rise, double run) {
    this.y[row] = (float) y;
    this.z[row] = (float) z;
    this.rise[row] = (float) rise;
    this.run[row] = (float) run;
  }

  public void placePoint(int point, double x) {
    this.x[point] = (float) x;
  }

  /** The points, padded. */
  public int lanes() {
    return lanes;
  }

  /** A real and an imaginary row, for the caller to fill. */
  public float[] currents() {
    return currents;
  }

  /** The sum across a row of the real parts, from offset 0, or of the imaginary ones. */
  float rowCurrent(int row, int offset) {
    float sum = 0;
    for (int at = row * filaments; at < (row + 1) * filaments; at++) {
      sum += currents[offset + at];
    }
    return sum;
  }
}
