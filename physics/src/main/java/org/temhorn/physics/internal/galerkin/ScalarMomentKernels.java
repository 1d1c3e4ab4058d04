package org.temhorn.physics.internal.galerkin;

import java.util.Arrays;

/** The inner loops written plainly, for a runtime without the Vector API. */
final class ScalarMomentKernels implements MomentKernels {
  @Override
  public void distances(float[] point, float[][] cloud, int offset, int length, float[] distances) {
    for (int i = 0; i < length; i++) {
      float dx = cloud[0][offset + i] - point[0];
      float dy = cloud[1][offset + i] - point[1];
      float dz = cloud[2][offset + i] - point[2];
      distances[i] = (float) Math.sqrt(dx * dx + dy * dy + dz * dz + SOFTENING);
    }
  }

  @Override
  public void phasors(float scale, float[] t, int length, float[] out, int at) {
    for (int i = 0; i < length; i++) {
      double angle = 2 * Math.PI * scale * t[i];
      out[at + i] = (float) Math.cos(angle);
      out[at + length + i] = (float) Math.sin(angle);
    }
  }

  @Override
  public void divide(float[] row, int at, float[] by, int length) {
    for (int i = 0; i < length; i++) {
      row[at + i] /= by[i];
      row[at + length + i] /= by[i];
    }
  }

  @Override
  public void radialSlope(
      float wavenumber, float[] distances, float[] green, int at, int length, float[] out) {
    for (int i = 0; i < length; i++) {
      float phase = wavenumber * distances[i];
      float scale = -1 / (distances[i] * distances[i]);
      float real = green[at + i];
      float imaginary = green[at + length + i];
      out[i] = (real - phase * imaginary) * scale;
      out[length + i] = (imaginary + phase * real) * scale;
    }
  }

  @Override
  public void timesOffset(
      float[] row, float[] coordinates, float origin, int length, float[] out, int at) {
    for (int i = 0; i < length; i++) {
      out[at + i] = row[i] * (coordinates[i] - origin);
      out[at + length + i] = row[length + i] * (coordinates[i] - origin);
    }
  }

  @Override
  public void accumulate(
      float[] one, float factor, float[] other, int from, int length, float[] row, int at) {
    for (int i = 0; i < length; i++) {
      row[at + i] += one[from + i] + factor * other[from + i];
    }
  }

  @Override
  public float dot(float[] one, int oneAt, float[] other, int otherAt, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[oneAt + i] * other[otherAt + i];
    }
    return (float) sum;
  }

  @Override
  public void combine(float[] weights, Rows source, Rows target, int length, boolean add) {
    float[] in = source.data();
    float[] out = target.data();
    int sources = source.starts().length;
    for (int row = 0; row < target.starts().length; row++) {
      int to = target.offset() + target.starts()[row];
      if (!add) {
        Arrays.fill(out, to, to + length, 0);
      }
      for (int s = 0; s < sources; s++) {
        float weight = weights[row * sources + s];
        int from = source.offset() + source.starts()[s];
        for (int i = 0; i < length; i++) {
          out[to + i] += weight * in[from + i];
        }
      }
    }
  }
}
