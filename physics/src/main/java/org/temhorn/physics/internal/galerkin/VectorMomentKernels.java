package org.temhorn.physics.internal.galerkin;

import static org.temhorn.physics.internal.VectorMath.multiplyAdd;
import static org.temhorn.physics.internal.kernel.Turns.C1;
import static org.temhorn.physics.internal.kernel.Turns.C2;
import static org.temhorn.physics.internal.kernel.Turns.C3;
import static org.temhorn.physics.internal.kernel.Turns.C4;
import static org.temhorn.physics.internal.kernel.Turns.C5;
import static org.temhorn.physics.internal.kernel.Turns.C6;
import static org.temhorn.physics.internal.kernel.Turns.RADIANS;
import static org.temhorn.physics.internal.kernel.Turns.ROUNDER;
import static org.temhorn.physics.internal.kernel.Turns.S1;
import static org.temhorn.physics.internal.kernel.Turns.S2;
import static org.temhorn.physics.internal.kernel.Turns.S3;
import static org.temhorn.physics.internal.kernel.Turns.S4;
import static org.temhorn.physics.internal.kernel.Turns.S5;
import static org.temhorn.physics.internal.kernel.Turns.S6;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.temhorn.physics.internal.VectorMath;

/** The inner loops on the Vector API. */
final class VectorMomentKernels implements MomentKernels {
  private static final VectorSpecies<Float> SPECIES = VectorMath.FLOATS;
  private static final int WIDTH = SPECIES.length();

  private VectorMomentKernels() {}

  /** Typed as the interface, so that nothing loads this class before the module is there. */
  static MomentKernels create() {
    return new VectorMomentKernels();
  }

  @Override
  public void distances(float[] point, float[][] cloud, int offset, int length, float[] distances) {
    float[] xs = cloud[0];
    float[] ys = cloud[1];
    float[] zs = cloud[2];
    float x = point[0];
    float y = point[1];
    float z = point[2];
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector dx = load(xs, offset + i).sub(x);
      FloatVector dy = load(ys, offset + i).sub(y);
      FloatVector dz = load(zs, offset + i).sub(z);
      dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).add(SOFTENING).sqrt().intoArray(distances, i);
    }
  }

  @Override
  public void phasors(float scale, float[] t, int length, float[] out, int at) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector turns = load(t, i).mul(scale);
      FloatVector f = turns.sub(turns.add(ROUNDER).sub(ROUNDER));
      FloatVector u = f.mul(f);
      FloatVector c = u.mul(C6).add(C5).mul(u).add(C4).mul(u).add(C3).mul(u).add(C2);
      FloatVector s = u.mul(S6).add(S5).mul(u).add(S4).mul(u).add(S3).mul(u).add(S2);
      c.mul(u).add(C1).mul(u).add(1).intoArray(out, at + i);
      s.mul(u).add(S1).mul(u).add(RADIANS).mul(f).intoArray(out, at + length + i);
    }
  }

  @Override
  public void divide(float[] row, int at, float[] by, int length) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector divisor = load(by, i);
      load(row, at + i).div(divisor).intoArray(row, at + i);
      load(row, at + length + i).div(divisor).intoArray(row, at + length + i);
    }
  }

  @Override
  public void radialSlope(
      float wavenumber, float[] distances, float[] green, int at, int length, float[] out) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector distance = load(distances, i);
      FloatVector phase = distance.mul(wavenumber);
      FloatVector scale = FloatVector.broadcast(SPECIES, -1f).div(distance.mul(distance));
      FloatVector real = load(green, at + i);
      FloatVector imaginary = load(green, at + length + i);
      real.sub(phase.mul(imaginary)).mul(scale).intoArray(out, i);
      imaginary.add(phase.mul(real)).mul(scale).intoArray(out, length + i);
    }
  }

  @Override
  public void timesOffset(
      float[] row, float[] coordinates, float origin, int length, float[] out, int at) {
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector offset = load(coordinates, i).sub(origin);
      load(row, i).mul(offset).intoArray(out, at + i);
      load(row, length + i).mul(offset).intoArray(out, at + length + i);
    }
  }

  @Override
  public void accumulate(
      float[] one, float factor, float[] other, int from, int length, float[] row, int at) {
    int i = 0;
    for (; i + WIDTH <= length; i += WIDTH) {
      load(other, from + i)
          .mul(factor)
          .add(load(one, from + i))
          .add(load(row, at + i))
          .intoArray(row, at + i);
    }
    for (; i < length; i++) {
      row[at + i] += one[from + i] + factor * other[from + i];
    }
  }

  @Override
  public float dot(float[] one, int oneAt, float[] other, int otherAt, int length) {
    FloatVector even = load(one, oneAt).mul(load(other, otherAt));
    FloatVector odd = load(one, oneAt + WIDTH).mul(load(other, otherAt + WIDTH));
    for (int i = 2 * WIDTH; i < length; i += 2 * WIDTH) {
      even = multiplyAdd(load(one, oneAt + i), load(other, otherAt + i), even);
      odd = multiplyAdd(load(one, oneAt + i + WIDTH), load(other, otherAt + i + WIDTH), odd);
    }
    // reduceLanes adds in an order that changes once the method is compiled.
    float[] lanes = new float[WIDTH];
    even.add(odd).intoArray(lanes, 0);
    float sum = 0;
    for (float lane : lanes) {
      sum += lane;
    }
    return sum;
  }

  @Override
  public void combine(float[] weights, Rows source, Rows target, int length, boolean add) {
    int rows = target.starts().length;
    for (int row = 0; row < rows && !add; row++) {
      int to = target.offset() + target.starts()[row];
      Arrays.fill(target.data(), to, to + length, 0);
    }
    int row = 0;
    for (; row + 3 <= rows && rows - row != 4; row += 3) {
      addThree(weights, source, target, row, length);
    }
    for (; row + 2 <= rows; row += 2) {
      addTwo(weights, source, target, row, length);
    }
    if (row < rows) {
      addOne(weights, source, target, row, length);
    }
  }

  private static void addThree(float[] weights, Rows source, Rows target, int row, int length) {
    float[] in = source.data();
    float[] out = target.data();
    int[] starts = source.starts();
    int count = starts.length;
    int first = target.offset() + target.starts()[row];
    int second = target.offset() + target.starts()[row + 1];
    int third = target.offset() + target.starts()[row + 2];
    for (int i = 0; i < length; i += 2 * WIDTH) {
      FloatVector a0 = load(out, first + i);
      FloatVector a1 = load(out, first + i + WIDTH);
      FloatVector b0 = load(out, second + i);
      FloatVector b1 = load(out, second + i + WIDTH);
      FloatVector c0 = load(out, third + i);
      FloatVector c1 = load(out, third + i + WIDTH);
      int from = source.offset() + i;
      for (int s = 0; s < count; s++) {
        FloatVector x0 = load(in, from + starts[s]);
        FloatVector x1 = load(in, from + starts[s] + WIDTH);
        FloatVector a = FloatVector.broadcast(SPECIES, weights[row * count + s]);
        FloatVector b = FloatVector.broadcast(SPECIES, weights[(row + 1) * count + s]);
        FloatVector c = FloatVector.broadcast(SPECIES, weights[(row + 2) * count + s]);
        a0 = multiplyAdd(x0, a, a0);
        a1 = multiplyAdd(x1, a, a1);
        b0 = multiplyAdd(x0, b, b0);
        b1 = multiplyAdd(x1, b, b1);
        c0 = multiplyAdd(x0, c, c0);
        c1 = multiplyAdd(x1, c, c1);
      }
      a0.intoArray(out, first + i);
      a1.intoArray(out, first + i + WIDTH);
      b0.intoArray(out, second + i);
      b1.intoArray(out, second + i + WIDTH);
      c0.intoArray(out, third + i);
      c1.intoArray(out, third + i + WIDTH);
    }
  }

  private static void addTwo(float[] weights, Rows source, Rows target, int row, int length) {
    float[] in = source.data();
    float[] out = target.data();
    int[] starts = source.starts();
    int count = starts.length;
    int first = target.offset() + target.starts()[row];
    int second = target.offset() + target.starts()[row + 1];
    for (int i = 0; i < length; i += 2 * WIDTH) {
      FloatVector a0 = load(out, first + i);
      FloatVector a1 = load(out, first + i + WIDTH);
      FloatVector b0 = load(out, second + i);
      FloatVector b1 = load(out, second + i + WIDTH);
      int from = source.offset() + i;
      for (int s = 0; s < count; s++) {
        FloatVector x0 = load(in, from + starts[s]);
        FloatVector x1 = load(in, from + starts[s] + WIDTH);
        FloatVector a = FloatVector.broadcast(SPECIES, weights[row * count + s]);
        FloatVector b = FloatVector.broadcast(SPECIES, weights[(row + 1) * count + s]);
        a0 = multiplyAdd(x0, a, a0);
        a1 = multiplyAdd(x1, a, a1);
        b0 = multiplyAdd(x0, b, b0);
        b1 = multiplyAdd(x1, b, b1);
      }
      a0.intoArray(out, first + i);
      a1.intoArray(out, first + i + WIDTH);
      b0.intoArray(out, second + i);
      b1.intoArray(out, second + i + WIDTH);
    }
  }

  private static void addOne(float[] weights, Rows source, Rows target, int row, int length) {
    float[] in = source.data();
    float[] out = target.data();
    int[] starts = source.starts();
    int to = target.offset() + target.starts()[row];
    for (int i = 0; i < length; i += WIDTH) {
      FloatVector sum = load(out, to + i);
      for (int s = 0; s < starts.length; s++) {
        FloatVector weight = FloatVector.broadcast(SPECIES, weights[row * starts.length + s]);
        sum = multiplyAdd(load(in, source.offset() + starts[s] + i), weight, sum);
      }
      sum.intoArray(out, to + i);
    }
  }

  private static FloatVector load(float[] array, int offset) {
    return FloatVector.fromArray(SPECIES, array, offset);
  }
}
