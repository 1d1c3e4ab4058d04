package org.temhorn.physics.internal.fast;

import org.temhorn.physics.geometry.StripLine;

/**
 * {@link StripLine#impedance} from a table, to 0.02%: the formula would cost more than the line.
 */
final class StripTable {
  private static final float NARROWEST = 0x1p-7f;
  private static final float WIDEST = 0x1p7f;

  /** The low bits of a float, which leave 32 entries to an octave. */
  private static final int SHIFT = 18;

  private static final int FIRST = Float.floatToRawIntBits(NARROWEST) >> SHIFT;
  private static final double[] TABLE =
      new double[(Float.floatToRawIntBits(WIDEST) >> SHIFT) - FIRST + 1];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      TABLE[i] = StripLine.impedance(Float.intBitsToFloat((FIRST + i) << SHIFT));
    }
  }

  private StripTable() {}

  static double impedance(double width, double gap) {
    float ratio = (float) (width / gap);
    if (ratio < NARROWEST || ratio >= WIDEST) {
      return StripLine.impedance(width / gap);
    }
    int bits = Float.floatToRawIntBits(ratio);
    int index = (bits >> SHIFT) - FIRST;
    double fraction = (bits & ((1 << SHIFT) - 1)) * (1.0 / (1 << SHIFT));
    return TABLE[index] + fraction * (TABLE[index + 1] - TABLE[index]);
  }
}
