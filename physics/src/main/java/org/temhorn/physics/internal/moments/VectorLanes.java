package org.temhorn.physics.internal.moments;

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

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops on the Vector API. They do the scalar loops' operations in the same order, with
 * no fused multiply, so every machine gets the same matrix.
 */
final class VectorLanes implements Lanes {
  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > GROUP
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int WIDTH = SPECIES.length();

  private VectorLanes() {}

  /** Typed as the interface, so that nothing loads this class before the module is there. */
  static Lanes create() {
    return new VectorLanes();
  }

  @Override
  public void distances(float[] point, float[][] cloud, int offset, int count, float[] distances) {
    float[] xs = cloud[0];
    float[] ys = cloud[1];
    float[] zs = cloud[2];
    float x = point[0];
    float y = point[1];
    float z = point[2];
    for (int i = 0; i < count; i += WIDTH) {
      FloatVector dx = load(xs, offset + i).sub(x);
      FloatVector dy = load(ys, offset + i).sub(y);
      FloatVector dz = load(zs, offset + i).sub(z);
      dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).add(SOFTENING).sqrt().intoArray(distances, i);
    }
  }

  @Override
  public void phasors(float scale, float[] t, int count, float[] cos, float[] sin) {
    for (int i = 0; i < count; i += WIDTH) {
      FloatVector turns = load(t, i).mul(scale);
      FloatVector f = turns.sub(turns.add(ROUNDER).sub(ROUNDER));
      FloatVector u = f.mul(f);
      FloatVector c = u.mul(C6).add(C5).mul(u).add(C4).mul(u).add(C3).mul(u).add(C2);
      FloatVector s = u.mul(S6).add(S5).mul(u).add(S4).mul(u).add(S3).mul(u).add(S2);
      c.mul(u).add(C1).mul(u).add(1).intoArray(cos, i);
      s.mul(u).add(S1).mul(u).add(RADIANS).mul(f).intoArray(sin, i);
    }
  }

  @Override
  public void divide(float[] real, float[] imaginary, float[] by, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      FloatVector inverse = FloatVector.broadcast(SPECIES, 1f).div(load(by, i));
      load(real, i).mul(inverse).intoArray(real, i);
      load(imaginary, i).mul(inverse).intoArray(imaginary, i);
    }
  }

  @Override
  public void blend(float[][] four, float[] weights, int count, float[] sum) {
    float[] a = four[0];
    float[] b = four[1];
    float[] c = four[2];
    float[] d = four[3];
    float ofA = weights[0];
    float ofB = weights[1];
    float ofC = weights[2];
    float ofD = weights[3];
    for (int i = 0; i < count; i += WIDTH) {
      FloatVector half = load(a, i).mul(ofA).add(load(b, i).mul(ofB));
      half.add(load(c, i).mul(ofC)).add(load(d, i).mul(ofD)).intoArray(sum, i);
    }
  }

  @Override
  public void addByCell(float[] values, float[] weights, int offset, int cells, float[] sums) {
    for (int cell = 0; cell < cells; cell += WIDTH) {
      int v = cell + 3 * (cell & -GROUP);
      int w = offset + v;
      load(sums, cell)
          .add(load(values, v).mul(load(weights, w)))
          .add(load(values, v + GROUP).mul(load(weights, w + GROUP)))
          .add(load(values, v + 2 * GROUP).mul(load(weights, w + 2 * GROUP)))
          .add(load(values, v + 3 * GROUP).mul(load(weights, w + 3 * GROUP)))
          .intoArray(sums, cell);
    }
  }

  @Override
  public void addScaled(float scale, float[] values, int count, float[] sum) {
    for (int i = 0; i < count; i += WIDTH) {
      load(sum, i).add(load(values, i).mul(scale)).intoArray(sum, i);
    }
  }

  @Override
  public void addRows(float[] matrix, int[] rowStarts, float[] weights, float[] sum) {
    int whole = SPECIES.loopBound(sum.length);
    for (int i = 0; i < whole; i += WIDTH) {
      load(sum, i)
          .add(load(matrix, rowStarts[0] + i).mul(weights[0]))
          .add(load(matrix, rowStarts[1] + i).mul(weights[1]))
          .add(load(matrix, rowStarts[2] + i).mul(weights[2]))
          .add(load(matrix, rowStarts[3] + i).mul(weights[3]))
          .intoArray(sum, i);
    }
    ScalarLanes.addRowsFrom(whole, matrix, rowStarts, weights, sum);
  }

  private static FloatVector load(float[] array, int index) {
    return FloatVector.fromArray(SPECIES, array, index);
  }
}
