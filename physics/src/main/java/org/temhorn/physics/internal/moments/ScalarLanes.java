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

import java.util.Arrays;

/** The inner loops for a runtime without the Vector API. */
final class ScalarLanes implements Lanes {
  @Override
  public void distances(float[] point, float[][] cloud, int offset, int count, float[] distances) {
    for (int i = 0; i < count; i++) {
      float dx = cloud[0][offset + i] - point[0];
      float dy = cloud[1][offset + i] - point[1];
      float dz = cloud[2][offset + i] - point[2];
      distances[i] = (float) Math.sqrt(dx * dx + dy * dy + dz * dz + SOFTENING);
    }
  }

  @Override
  public void phasors(float scale, float[] t, int count, float[] cos, float[] sin) {
    for (int i = 0; i < count; i++) {
      float turns = t[i] * scale;
      sin[i] = turns - (turns + ROUNDER - ROUNDER);
    }
    for (int i = 0; i < count; i++) {
      float u = sin[i] * sin[i];
      cos[i] = (((((u * C6 + C5) * u + C4) * u + C3) * u + C2) * u + C1) * u + 1;
    }
    for (int i = 0; i < count; i++) {
      float u = sin[i] * sin[i];
      sin[i] *= (((((u * S6 + S5) * u + S4) * u + S3) * u + S2) * u + S1) * u + RADIANS;
    }
  }

  @Override
  public void divide(float[] real, float[] imaginary, float[] by, int count) {
    for (int i = 0; i < count; i++) {
      float inverse = 1 / by[i];
      real[i] *= inverse;
      imaginary[i] *= inverse;
    }
  }

  @Override
  public void blend(float[][] four, float[] weights, int count, float[] sum) {
    Arrays.fill(sum, 0, count, 0);
    for (int i = 0; i < 4; i++) {
      addScaled(weights[i], four[i], count, sum);
    }
  }

  @Override
  public void addByCell(float[] values, float[] weights, int offset, int cells, float[] sums) {
    for (int cell = 0; cell < cells; cell++) {
      int first = cell + 3 * (cell / GROUP * GROUP);
      for (int i = first; i < first + 4 * GROUP; i += GROUP) {
        sums[cell] += values[i] * weights[offset + i];
      }
    }
  }

  @Override
  public void addScaled(float scale, float[] values, int count, float[] sum) {
    for (int i = 0; i < count; i++) {
      sum[i] += values[i] * scale;
    }
  }

  @Override
  public void addRows(float[] matrix, int[] rowStarts, float[] weights, float[] sum) {
    addRowsFrom(0, matrix, rowStarts, weights, sum);
  }

  static void addRowsFrom(int from, float[] matrix, int[] rowStarts, float[] weights, float[] sum) {
    for (int row = 0; row < 4; row++) {
      int start = rowStarts[row];
      float weight = weights[row];
      for (int i = from; i < sum.length; i++) {
        sum[i] += matrix[start + i] * weight;
      }
    }
  }
}
