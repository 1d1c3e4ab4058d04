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
  public void ramp(float[] values, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double x = values[lane];
      values[lane] = (float) (x * (1 + x / Math.sqrt(1 + x * x)));
    }
  }

  @Override
  public void cascade(float[] sections, int count, float[] wavenumbers, float[] chain, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      double k = wavenumbers[lane];
      double[] total = {1, 0, 0, 1};
      for (int at = 0; at < 4 * count; at += 4) {
        double series = TURN * k * sections[at];
        double shunt = TURN * k * sections[at + 1];
        double growth = TURN * sections[at + 2] / (1 + k * k * sections[at + 3]);
        double square = series * shunt - growth * growth;
        double q = Math.max(Math.sqrt(Math.abs(square)), 1e-30);
        double cos = square > 0 ? Math.cos(q) : Math.cosh(q);
        double sinc = (square > 0 ? Math.sin(q) : Math.sinh(q)) / q;
        total =
            chained(total, cos + growth * sinc, series * sinc, shunt * sinc, cos - growth * sinc);
      }
      for (int row = 0; row < total.length; row++) {
        chain[row * lanes + lane] = (float) total[row];
      }
    }
  }

  private static double[] chained(double[] m, double a, double b, double c, double d) {
    return new double[] {
      m[0] * a - m[1] * c, m[0] * b + m[1] * d, m[2] * a + m[3] * c, m[3] * d - m[2] * b
    };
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
  public void radiateH(CurrentSheet sheet, float wavenumber, Directions directions, float[] field) {
    double k = TURN * wavenumber;
    for (int lane = 0; lane < directions.size(); lane++) {
      double sine = Math.sin(directions.angle(lane));
      double cosine = Math.cos(directions.angle(lane));
      Sum even = new Sum();
      Sum odd = new Sum();
      for (int row = 0; row < sheet.rows; row++) {
        Sum across = new Sum();
        for (int at = row * sheet.filaments; at < (row + 1) * sheet.filaments; at++) {
          double pair = Math.cos(k * sheet.x[at] * sine);
          across.add(
              sheet.currents[at], sheet.currents[sheet.lanes + at], pair * sheet.rise[row], 0);
        }
        even.add(across.re, across.im, Math.cos(k * sheet.z[row] * cosine), 0);
        odd.add(across.re, across.im, 0, Math.sin(k * sheet.z[row] * cosine));
      }
      even.store(field, lane, 2 * directions.size());
      odd.store(field, directions.size() + lane, 2 * directions.size());
    }
  }

  @Override
  public void radiateE(CurrentSheet sheet, float wavenumber, Directions directions, float[] field) {
    double k = TURN * wavenumber;
    for (int lane = 0; lane < directions.size(); lane++) {
      double sine = Math.sin(directions.angle(lane));
      double cosine = Math.cos(directions.angle(lane));
      Sum even = new Sum();
      Sum odd = new Sum();
      for (int row = 0; row < sheet.rows; row++) {
        double re = sheet.rowCurrent(row, 0);
        double im = sheet.rowCurrent(row, sheet.lanes);
        double ofRise = sheet.rise[row] * cosine * Math.cos(k * sheet.y[row] * sine);
        double ofRun = sheet.run[row] * sine * Math.sin(k * sheet.y[row] * sine);
        double cos = Math.cos(k * sheet.z[row] * cosine);
        double sin = Math.sin(k * sheet.z[row] * cosine);
        even.add(re, im, 0, ofRise * sin - ofRun * cos);
        odd.add(re, im, ofRise * cos + ofRun * sin, 0);
      }
      even.store(field, 4 * directions.size() + lane, 2 * directions.size());
      odd.store(field, 5 * directions.size() + lane, 2 * directions.size());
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
