package org.temhorn.physics.internal.kernel;

import static org.temhorn.physics.internal.Simd.multiplyAdd;
import static org.temhorn.physics.internal.kernel.Turns.cosine;
import static org.temhorn.physics.internal.kernel.Turns.reduced;
import static org.temhorn.physics.internal.kernel.Turns.sinePerTurn;

import java.util.Arrays;

/** The loops for a runtime without the Vector API. */
final class ScalarKernels implements Kernels {
  @Override
  public void multiply(
      float[] left, float[] right, float[] product, int rows, int inner, int lanes) {
    Arrays.fill(product, 0, rows * lanes, 0);
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < inner; i++) {
        float factor = left[row * inner + i];
        for (int lane = 0; lane < lanes; lane++) {
          int at = row * lanes + lane;
          product[at] = multiplyAdd(right[i * lanes + lane], factor, product[at]);
        }
      }
    }
  }

  @Override
  public void chebyshev(float[] polynomials, int rows, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      float twice = polynomials[lanes + lane] + polynomials[lanes + lane];
      for (int at = 2 * lanes + lane; at < rows * lanes; at += lanes) {
        polynomials[at] = twice * polynomials[at - lanes] - polynomials[at - 2 * lanes];
      }
    }
  }

  @Override
  public void ramp(float[] values, float[] biases, int rows, int lanes) {
    for (int row = 0; row < rows; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        float x = values[row * lanes + lane] + biases[lane];
        values[row * lanes + lane] = multiplyAdd(x, x / (float) Math.sqrt(multiplyAdd(x, x, 1)), x);
      }
    }
  }

  @Override
  public void cascade(float[] sections, int count, float[] wavenumbers, float[] chain, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      float k = wavenumbers[lane];
      float a = 1;
      float b = 0;
      float c = 0;
      float d = 1;
      for (int at = 0; at < 4 * count; at += 4) {
        float series = k * sections[at];
        float shunt = k * sections[at + 1];
        float growth = sections[at + 2] / multiplyAdd(k * k, sections[at + 3], 1);
        float u = series * shunt - growth * growth;
        float cos = cosine(u);
        float sin = sinePerTurn(u);
        float first = multiplyAdd(growth, sin, cos);
        float last = cos - growth * sin;
        series *= sin;
        shunt *= sin;
        float nextA = a * first - b * shunt;
        b = multiplyAdd(a, series, b * last);
        a = nextA;
        float nextC = multiplyAdd(c, first, d * shunt);
        d = d * last - c * series;
        c = nextC;
      }
      chain[lane] = a;
      chain[lanes + lane] = b;
      chain[2 * lanes + lane] = c;
      chain[3 * lanes + lane] = d;
    }
  }

  @Override
  public void superpose(
      float[] amplitudes, float[] paths, float wavenumber, float[] sum, int waves, int lanes) {
    for (int lane = 0; lane < lanes; lane++) {
      float re = 0;
      float im = 0;
      for (int at = lane; at < waves * lanes; at += lanes) {
        float turn = reduced(paths[at] * wavenumber);
        float cos = cosine(turn * turn);
        float sin = sinePerTurn(turn * turn) * turn;
        float real = amplitudes[at];
        float imaginary = amplitudes[at + waves * lanes];
        re += multiplyAdd(real, cos, imaginary * sin);
        im += imaginary * cos - real * sin;
      }
      sum[lane] = re;
      sum[lanes + lane] = im;
    }
  }

  @Override
  public void radiateLine(
      float[] sources, float[] places, int count, float wavenumber, float[] sines, float[] field) {
    for (int lane = 0; lane < sines.length; lane++) {
      float across = sines[lane] * wavenumber;
      float re = 0;
      float im = 0;
      for (int i = 0; i < count; i++) {
        float turn = reduced(across * places[i]);
        float cos = cosine(turn * turn);
        re = multiplyAdd(cos, sources[i], re);
        im = multiplyAdd(cos, sources[count + i], im);
      }
      field[lane] = re;
      field[sines.length + lane] = im;
    }
  }

  @Override
  public void phases(
      float[] places, int count, float wavenumber, float[] directions, float[] table) {
    int lanes = directions.length;
    for (int i = 0; i < count; i++) {
      for (int lane = 0; lane < lanes; lane++) {
        float turn = reduced(directions[lane] * (wavenumber * places[i]));
        table[2 * i * lanes + lane] = cosine(turn * turn);
        table[(2 * i + 1) * lanes + lane] = sinePerTurn(turn * turn) * turn;
      }
    }
  }

  @Override
  public void radiateH(CurrentSheet sheet, float wavenumber, Directions directions, float[] field) {
    int lanes = directions.size();
    Arrays.fill(field, 0, 4 * lanes, 0);
    for (int row = 0; row < sheet.rows; row++) {
      for (int lane = 0; lane < lanes; lane++) {
        float across = directions.sines[lane] * wavenumber;
        float re = 0;
        float im = 0;
        for (int at = row * sheet.filaments; at < (row + 1) * sheet.filaments; at++) {
          float turn = reduced(across * sheet.x[at]);
          float cos = cosine(turn * turn);
          re = multiplyAdd(cos, sheet.currents[at], re);
          im = multiplyAdd(cos, sheet.currents[sheet.lanes + at], im);
        }
        float even = sheet.ahead[2 * row * lanes + lane] * sheet.rise[row];
        float odd = sheet.ahead[(2 * row + 1) * lanes + lane] * sheet.rise[row];
        field[lane] += re * even;
        field[lanes + lane] -= im * odd;
        field[2 * lanes + lane] += im * even;
        field[3 * lanes + lane] += re * odd;
      }
    }
  }

  @Override
  public void radiateE(CurrentSheet sheet, Directions directions, float[] field) {
    int lanes = directions.size();
    Arrays.fill(field, 4 * lanes, 8 * lanes, 0);
    for (int row = 0; row < sheet.rows; row++) {
      float re = sheet.rowCurrents[2 * row];
      float im = sheet.rowCurrents[2 * row + 1];
      for (int lane = 0; lane < lanes; lane++) {
        int at = 2 * row * lanes + lane;
        float ofRise = sheet.above[at] * (directions.cosines[lane] * sheet.rise[row]);
        float ofRun = sheet.above[at + lanes] * (directions.sines[lane] * sheet.run[row]);
        float cos = sheet.ahead[at];
        float sin = sheet.ahead[at + lanes];
        float even = ofRise * sin - ofRun * cos;
        float odd = multiplyAdd(ofRise, cos, ofRun * sin);
        field[4 * lanes + lane] -= even * im;
        field[5 * lanes + lane] += odd * re;
        field[6 * lanes + lane] += even * re;
        field[7 * lanes + lane] += odd * im;
      }
    }
  }
}
