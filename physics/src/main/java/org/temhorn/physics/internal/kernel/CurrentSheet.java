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
  float[] rowCurrents = {};
  float[] ahead = {};
  float[] above = {};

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
    rowCurrents = Kernels.atLeast(rowCurrents, 2 * rows);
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

  /**
   * Finds the field of the currents and their mirror images.
   *
   * @param field receives the rows H real, H imaginary, E real and E imaginary. Each holds the part
   *     that is even about 90° at every direction, then the part that is odd.
   */
  public void radiate(Kernels kernels, float wavenumber, Directions directions, float[] field) {
    for (int row = 0; row < rows; row++) {
      float re = 0;
      float im = 0;
      for (int at = row * filaments; at < (row + 1) * filaments; at++) {
        re += currents[at];
        im += currents[lanes + at];
      }
      rowCurrents[2 * row] = re;
      rowCurrents[2 * row + 1] = im;
    }
    ahead = Kernels.atLeast(ahead, 2 * rows * directions.size());
    above = Kernels.atLeast(above, 2 * rows * directions.size());
    kernels.phases(z, rows, wavenumber, directions.cosines, ahead);
    kernels.phases(y, rows, wavenumber, directions.sines, above);
    kernels.radiateH(this, wavenumber, directions, field);
    kernels.radiateE(this, directions, field);
  }
}
