package org.temhorn.physics.internal.kernel;

import static org.temhorn.physics.internal.Simd.multiplyAdd;

/** Polynomials in u = f² for the cosine and the sinc of f turns, good to 1e-6 for |f| ≤ ½. */
public final class Turns {
  public static final float RADIANS = (float) (2 * Math.PI);

  /** Adding and subtracting this rounds a float to a whole number. */
  public static final float ROUNDER = 12582912f;

  public static final float C1 = -19.739206f;
  public static final float C2 = 64.939156f;
  public static final float C3 = -85.450676f;
  public static final float C4 = 60.171177f;
  public static final float C5 = -25.978922f;
  public static final float C6 = 6.5425572f;

  public static final float S1 = -41.3417f;
  public static final float S2 = 81.605095f;
  public static final float S3 = -76.70235f;
  public static final float S4 = 42.020935f;
  public static final float S5 = -14.882664f;
  public static final float S6 = 3.2158947f;

  private Turns() {}

  /** The same angle, within half a turn of zero. */
  static float reduced(float turns) {
    return turns - (turns + ROUNDER - ROUNDER);
  }

  static float cosine(float u) {
    float high = multiplyAdd(multiplyAdd(multiplyAdd(u, C6, C5), u, C4), u, C3);
    return multiplyAdd(multiplyAdd(multiplyAdd(high, u, C2), u, C1), u, 1);
  }

  /** sin(2πf) / f. */
  static float sinePerTurn(float u) {
    float high = multiplyAdd(multiplyAdd(multiplyAdd(u, S6, S5), u, S4), u, S3);
    return multiplyAdd(multiplyAdd(multiplyAdd(high, u, S2), u, S1), u, RADIANS);
  }
}
