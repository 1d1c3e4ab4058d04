package org.temhorn.physics.internal.kernel;

/**
 * Each kernel straight from its definition, in double precision and with {@link Math}'s functions.
 * On these, the fast model is its own oracle and yardstick.
 */
public final class PlainKernels implements Kernels {
  private static final double TURN = 2 * Math.PI;

  @Override
  public void multiply(
      float[] left, float[] right, float[] product, int rows, int inner, int lanes) {
    for (int row = 0; row < rows; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        double sum = 0;
        for (int i = 0; i < inner; i++) {
          sum += (double) left[row * inner + i] * right[i * lanes + lane];
        }
        product[row * lanes + lane] = (float) sum;
      }
    }
  }

  @Override
  public void chebyshev(float[] polynomials, int rows, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double angle = Math.acos(Math.min(1, polynomials[lanes + lane]));
      for (int row = 2; row < rows; row++) {
        polynomials[row * lanes + lane] = (float) Math.cos(row * angle);
      }
    }
  }

  @Override
  public void ramp(float[] values, float[] biases, int rows, int lanes) {
    for (int at = 0; at < rows * lanes; at++) {
      double x = (double) values[at] + biases[at % lanes];
      values[at] = (float) (x * (1 + x / Math.sqrt(1 + x * x)));
    }
  }

  @Override
  public void cascade(float[] sections, int count, float[] wavenumbers, float[] chain, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double k = wavenumbers[lane];
      double a = 1;
      double b = 0;
      double c = 0;
      double d = 1;
      for (int at = 0; at < 4 * count; at += 4) {
        double series = TURN * k * sections[at];
        double shunt = TURN * k * sections[at + 1];
        double growth = TURN * sections[at + 2] / (1 + k * k * sections[at + 3]);
        double square = series * shunt - growth * growth;
        double q = Math.max(Math.sqrt(Math.abs(square)), 1e-30);
        double cos = square > 0 ? Math.cos(q) : Math.cosh(q);
        double sinc = (square > 0 ? Math.sin(q) : Math.sinh(q)) / q;
        double nextA = a * (cos + growth * sinc) - b * shunt * sinc;
        double nextC = c * (cos + growth * sinc) + d * shunt * sinc;
        b = b * (cos - growth * sinc) + a * series * sinc;
        d = d * (cos - growth * sinc) - c * series * sinc;
        a = nextA;
        c = nextC;
      }
      chain[lane] = (float) a;
      chain[lanes + lane] = (float) b;
      chain[2 * lanes + lane] = (float) c;
      chain[3 * lanes + lane] = (float) d;
    }
  }

  @Override
  public void superpose(
      float[] amplitudes, float[] paths, float wavenumber, float[] sum, int waves, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      Sum total = new Sum();
      for (int wave = 0; wave < waves; wave++) {
        double phase = -TURN * wavenumber * paths[wave * lanes + lane];
        total.add(
            amplitudes[wave * lanes + lane],
            amplitudes[(waves + wave) * lanes + lane],
            Math.cos(phase),
            Math.sin(phase));
      }
      total.store(sum, lane, lanes);
    }
  }

  @Override
  public void radiateLine(
      float[] sources, float[] places, int count, float wavenumber, float[] sines, float[] field) {
    for (int lane = 0; lane < sines.length; lane++) {
      Sum total = new Sum();
      for (int i = 0; i < count; i++) {
        total.add(
            sources[i],
            sources[count + i],
            Math.cos(TURN * wavenumber * places[i] * sines[lane]),
            0);
      }
      total.store(field, lane, sines.length);
    }
  }

  @Override
  public void phases(
      float[] places, int count, float wavenumber, float[] directions, float[] table) {
    for (int i = 0; i < count; i++) {
      for (int lane = 0; lane < directions.length; lane++) {
        double phase = TURN * wavenumber * places[i] * directions[lane];
        table[2 * i * directions.length + lane] = (float) Math.cos(phase);
        table[(2 * i + 1) * directions.length + lane] = (float) Math.sin(phase);
      }
    }
  }

  @Override
  public void radiateH(CurrentSheet sheet, float wavenumber, Directions directions, float[] field) {
    int lanes = directions.size();
    for (int lane = 0; lane < lanes; lane++) {
      double k = TURN * wavenumber * Math.sin(directions.angle(lane));
      Sum even = new Sum();
      Sum odd = new Sum();
      for (int row = 0; row < sheet.rows; row++) {
        Sum across = new Sum();
        for (int at = row * sheet.filaments; at < (row + 1) * sheet.filaments; at++) {
          double pair = Math.cos(k * sheet.x[at]) * sheet.rise[row];
          across.add(sheet.currents[at], sheet.currents[sheet.lanes + at], pair, 0);
        }
        even.add(across.re, across.im, sheet.ahead[2 * row * lanes + lane], 0);
        odd.add(across.re, across.im, 0, sheet.ahead[(2 * row + 1) * lanes + lane]);
      }
      even.store(field, lane, 2 * lanes);
      odd.store(field, lanes + lane, 2 * lanes);
    }
  }

  @Override
  public void radiateE(CurrentSheet sheet, Directions directions, float[] field) {
    int lanes = directions.size();
    for (int lane = 0; lane < lanes; lane++) {
      double sine = Math.sin(directions.angle(lane));
      double cosine = Math.cos(directions.angle(lane));
      Sum even = new Sum();
      Sum odd = new Sum();
      for (int row = 0; row < sheet.rows; row++) {
        int at = 2 * row * lanes + lane;
        double re = sheet.rowCurrents[2 * row];
        double im = sheet.rowCurrents[2 * row + 1];
        double ofRise = sheet.rise[row] * cosine * sheet.above[at];
        double ofRun = sheet.run[row] * sine * sheet.above[at + lanes];
        even.add(re, im, 0, ofRise * sheet.ahead[at + lanes] - ofRun * sheet.ahead[at]);
        odd.add(re, im, ofRise * sheet.ahead[at] + ofRun * sheet.ahead[at + lanes], 0);
      }
      even.store(field, 4 * lanes + lane, 2 * lanes);
      odd.store(field, 5 * lanes + lane, 2 * lanes);
    }
  }

  /** A running sum of complex products. */
  private static final class Sum {
    private double re;
    private double im;

    void add(double aRe, double aIm, double bRe, double bIm) {
      re += aRe * bRe - aIm * bIm;
      im += aRe * bIm + aIm * bRe;
    }

    void store(float[] array, int at, int toImaginary) {
      array[at] = (float) re;
      array[at + toImaginary] = (float) im;
    }
  }
}
