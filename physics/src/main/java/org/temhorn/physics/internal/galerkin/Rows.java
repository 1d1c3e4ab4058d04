package org.temhorn.physics.internal.galerkin;

/** Rows of numbers within one flat array, each beginning at the offset plus its start. */
@SuppressWarnings("ArrayRecordComponent")
public record Rows(float[] data, int offset, int[] starts) {
  public static Rows strided(float[] data, int offset, int stride, int count) {
    int[] starts = new int[count];
    for (int i = 0; i < count; i++) {
      starts[i] = i * stride;
    }
    return new Rows(data, offset, starts);
  }

  /** The same rows at another offset. */
  public Rows at(int other) {
    return new Rows(data, other, starts);
  }
}
