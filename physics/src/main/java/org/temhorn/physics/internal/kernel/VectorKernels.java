package org.temhorn.physics.internal.kernel;

import static org.temhorn.physics.internal.VectorMath.multiplyAdd;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.temhorn.physics.internal.VectorMath;

/**
 * The loops on the Vector API, operation for operation as in {@link ScalarKernels}. Each method
 * must stay small: C2 stops inlining after some sixty vector operations, and boxes every vector
 * that crosses a call from there on.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Float> SPECIES = VectorMath.FLOATS;
  private static final int WIDTH = SPECIES.length();

  private static final Kernels SHARED = new IsolatedKernels(new VectorKernels());

  private VectorKernels() {}

  /** Typed as the interface, so that verifying the caller does not load this class. */
  static Kernels shared() {
    return SHARED;
  }

  @Override
  public void multiply(
      float[] left, float[] right, float[] product, int rows, int inner, int lanes) {
    for (int row = 0; row < rows; row += ROWS) {
      for (int lane = 0; lane < lanes; lane += 2 * WIDTH) {
        // A last vector that has no partner is paired with itself.
        int partner = Math.min(WIDTH, lanes - WIDTH - lane);
        multiplyBlock(left, right, product, row, lane, partner, inner, lanes);
      }
    }
  }

  /** Four rows by two vectors: eight sums hide the latency of each multiply-add. */
  private static void multiplyBlock(
      float[] left,
      float[] right,
      float[] product,
      int row,
      int lane,
      int partner,
      int inner,
      int lanes) {
    int from = row * inner;
    FloatVector a0 = all(0);
    FloatVector a1 = a0;
    FloatVector a2 = a0;
    FloatVector a3 = a0;
    FloatVector b0 = a0;
    FloatVector b1 = a0;
    FloatVector b2 = a0;
    FloatVector b3 = a0;
    for (int i = from, at = lane; i < from + inner; i++, at += lanes) {
      FloatVector a = load(right, at);
      FloatVector b = load(right, at + partner);
      FloatVector factor = all(left[i]);
      a0 = multiplyAdd(a, factor, a0);
      b0 = multiplyAdd(b, factor, b0);
      factor = all(left[i + inner]);
      a1 = multiplyAdd(a, factor, a1);
      b1 = multiplyAdd(b, factor, b1);
      factor = all(left[i + 2 * inner]);
      a2 = multiplyAdd(a, factor, a2);
      b2 = multiplyAdd(b, factor, b2);
      factor = all(left[i + 3 * inner]);
      a3 = multiplyAdd(a, factor, a3);
      b3 = multiplyAdd(b, factor, b3);
    }
    int to = row * lanes + lane;
    a0.intoArray(product, to);
    a1.intoArray(product, to + lanes);
    a2.intoArray(product, to + 2 * lanes);
    a3.intoArray(product, to + 3 * lanes);
    to += partner;
    b0.intoArray(product, to);
    b1.intoArray(product, to + lanes);
    b2.intoArray(product, to + 2 * lanes);
    b3.intoArray(product, to + 3 * lanes);
  }

  @Override
  public void chebyshev(float[] polynomials, int rows, int lanes) {
    for (int row = 2; row < rows; row++) {
      for (int lane = 0; lane < lanes; lane += WIDTH) {
        int at = row * lanes + lane;
        FloatVector x = load(polynomials, lanes + lane);
        x.add(x)
            .mul(load(polynomials, at - lanes))
            .sub(load(polynomials, at - 2 * lanes))
            .intoArray(polynomials, at);
      }
    }
  }

  @Override
  public void ramp(float[] values, float[] biases, int rows, int lanes) {
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      FloatVector bias = load(biases, lane);
      for (int at = lane; at < rows * lanes; at += lanes) {
        FloatVector x = load(values, at).add(bias);
        multiplyAdd(x, x.div(multiplyAdd(x, x, all(1)).sqrt()), x).intoArray(values, at);
      }
    }
  }

  @Override
  public void cascade(float[] sections, int count, float[] wavenumbers, float[] chain, int lanes) {
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      FloatVector k = load(wavenumbers, lane);
      FloatVector a = all(1);
      FloatVector b = all(0);
      FloatVector c = b;
      FloatVector d = a;
      for (int at = 0; at < 4 * count; at += 4) {
        FloatVector series = k.mul(all(sections[at]));
        FloatVector shunt = k.mul(all(sections[at + 1]));
        FloatVector growth =
            all(sections[at + 2]).div(multiplyAdd(k.mul(k), all(sections[at + 3]), all(1)));
        FloatVector u = series.mul(shunt).sub(growth.mul(growth));
        FloatVector cos = cosine(u);
        FloatVector sin = sinePerTurn(u);
        FloatVector first = multiplyAdd(growth, sin, cos);
        FloatVector last = cos.sub(growth.mul(sin));
        series = series.mul(sin);
        shunt = shunt.mul(sin);
        FloatVector nextA = a.mul(first).sub(b.mul(shunt));
        b = multiplyAdd(a, series, b.mul(last));
        a = nextA;
        FloatVector nextC = multiplyAdd(c, first, d.mul(shunt));
        d = d.mul(last).sub(c.mul(series));
        c = nextC;
      }
      a.intoArray(chain, lane);
      b.intoArray(chain, lanes + lane);
      c.intoArray(chain, 2 * lanes + lane);
      d.intoArray(chain, 3 * lanes + lane);
    }
  }

  @Override
  public void superpose(
      float[] amplitudes, float[] paths, float wavenumber, float[] sum, int waves, int lanes) {
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      FloatVector re = all(0);
      FloatVector im = re;
      for (int at = lane; at < waves * lanes; at += lanes) {
        FloatVector turn = reduced(load(paths, at).mul(all(wavenumber)));
        FloatVector u = turn.mul(turn);
        FloatVector cos = cosine(u);
        FloatVector sin = sinePerTurn(u).mul(turn);
        FloatVector real = load(amplitudes, at);
        FloatVector imaginary = load(amplitudes, at + waves * lanes);
        re = re.add(multiplyAdd(real, cos, imaginary.mul(sin)));
        im = im.add(imaginary.mul(cos).sub(real.mul(sin)));
      }
      re.intoArray(sum, lane);
      im.intoArray(sum, lanes + lane);
    }
  }

  @Override
  public void radiateLine(
      float[] sources, float[] places, int count, float wavenumber, float[] sines, float[] field) {
    for (int lane = 0; lane < sines.length; lane += WIDTH) {
      FloatVector across = load(sines, lane).mul(all(wavenumber));
      FloatVector re = all(0);
      FloatVector im = re;
      for (int i = 0; i < count; i++) {
        FloatVector turn = reduced(across.mul(all(places[i])));
        FloatVector cos = cosine(turn.mul(turn));
        re = multiplyAdd(cos, all(sources[i]), re);
        im = multiplyAdd(cos, all(sources[count + i]), im);
      }
      re.intoArray(field, lane);
      im.intoArray(field, sines.length + lane);
    }
  }

  @Override
  public void phases(
      float[] places, int count, float wavenumber, float[] directions, float[] table) {
    int lanes = directions.length;
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      FloatVector direction = load(directions, lane);
      for (int i = 0; i < count; i++) {
        FloatVector turn = reduced(direction.mul(all(wavenumber * places[i])));
        FloatVector u = turn.mul(turn);
        cosine(u).intoArray(table, 2 * i * lanes + lane);
        sinePerTurn(u).mul(turn).intoArray(table, (2 * i + 1) * lanes + lane);
      }
    }
  }

  @Override
  public void radiateH(CurrentSheet sheet, float wavenumber, Directions directions, float[] field) {
    int lanes = directions.size();
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      FloatVector across = load(directions.sines, lane).mul(all(wavenumber));
      FloatVector zero = all(0);
      FloatVector evenRe = zero;
      FloatVector oddRe = zero;
      FloatVector evenIm = zero;
      FloatVector oddIm = zero;
      for (int row = 0; row < sheet.rows; row++) {
        FloatVector rise = all(sheet.rise[row]);
        FloatVector even = load(sheet.ahead, 2 * row * lanes + lane).mul(rise);
        FloatVector odd = load(sheet.ahead, (2 * row + 1) * lanes + lane).mul(rise);
        FloatVector re = zero;
        FloatVector im = zero;
        for (int at = row * sheet.filaments; at < (row + 1) * sheet.filaments; at++) {
          FloatVector turn = reduced(across.mul(all(sheet.x[at])));
          FloatVector cos = cosine(turn.mul(turn));
          re = multiplyAdd(cos, all(sheet.currents[at]), re);
          im = multiplyAdd(cos, all(sheet.currents[sheet.lanes + at]), im);
        }
        evenRe = evenRe.add(re.mul(even));
        oddRe = oddRe.sub(im.mul(odd));
        evenIm = evenIm.add(im.mul(even));
        oddIm = oddIm.add(re.mul(odd));
      }
      evenRe.intoArray(field, lane);
      oddRe.intoArray(field, lanes + lane);
      evenIm.intoArray(field, 2 * lanes + lane);
      oddIm.intoArray(field, 3 * lanes + lane);
    }
  }

  @Override
  public void radiateE(CurrentSheet sheet, Directions directions, float[] field) {
    int lanes = directions.size();
    for (int lane = 0; lane < lanes; lane += WIDTH) {
      FloatVector sine = load(directions.sines, lane);
      FloatVector cosine = load(directions.cosines, lane);
      FloatVector zero = all(0);
      FloatVector evenRe = zero;
      FloatVector oddRe = zero;
      FloatVector evenIm = zero;
      FloatVector oddIm = zero;
      for (int row = 0; row < sheet.rows; row++) {
        int at = 2 * row * lanes + lane;
        FloatVector re = all(sheet.rowCurrents[2 * row]);
        FloatVector im = all(sheet.rowCurrents[2 * row + 1]);
        FloatVector cos = load(sheet.ahead, at);
        FloatVector sin = load(sheet.ahead, at + lanes);
        FloatVector ofRise = load(sheet.above, at).mul(cosine.mul(all(sheet.rise[row])));
        FloatVector ofRun = load(sheet.above, at + lanes).mul(sine.mul(all(sheet.run[row])));
        FloatVector even = ofRise.mul(sin).sub(ofRun.mul(cos));
        FloatVector odd = multiplyAdd(ofRise, cos, ofRun.mul(sin));
        evenRe = evenRe.sub(even.mul(im));
        oddRe = oddRe.add(odd.mul(re));
        evenIm = evenIm.add(even.mul(re));
        oddIm = oddIm.add(odd.mul(im));
      }
      evenRe.intoArray(field, 4 * lanes + lane);
      oddRe.intoArray(field, 5 * lanes + lane);
      evenIm.intoArray(field, 6 * lanes + lane);
      oddIm.intoArray(field, 7 * lanes + lane);
    }
  }

  private static FloatVector all(float value) {
    return FloatVector.broadcast(SPECIES, value);
  }

  private static FloatVector load(float[] array, int at) {
    return FloatVector.fromArray(SPECIES, array, at);
  }

  private static FloatVector reduced(FloatVector turns) {
    return turns.sub(turns.add(all(Turns.ROUNDER)).sub(all(Turns.ROUNDER)));
  }

  private static FloatVector cosine(FloatVector u) {
    FloatVector sum = multiplyAdd(u, all(Turns.C6), all(Turns.C5));
    sum = multiplyAdd(sum, u, all(Turns.C4));
    sum = multiplyAdd(sum, u, all(Turns.C3));
    sum = multiplyAdd(sum, u, all(Turns.C2));
    sum = multiplyAdd(sum, u, all(Turns.C1));
    return multiplyAdd(sum, u, all(1));
  }

  private static FloatVector sinePerTurn(FloatVector u) {
    FloatVector sum = multiplyAdd(u, all(Turns.S6), all(Turns.S5));
    sum = multiplyAdd(sum, u, all(Turns.S4));
    sum = multiplyAdd(sum, u, all(Turns.S3));
    sum = multiplyAdd(sum, u, all(Turns.S2));
    sum = multiplyAdd(sum, u, all(Turns.S1));
    return multiplyAdd(sum, u, all(Turns.RADIANS));
  }
}
