package org.temhorn.physics.internal.kernel;

/** Polynomials in u = f² for the cosine and the sinc of f turns, good to 1e-6 for |f| ≤ ½. */
final class Turns {
  static final float RADIANS = (float) (2 * Math.PI);

  /** Adding and subtracting this rounds a float to a whole number. */
  static final float ROUNDER = 12582912f;

  static final float C1 = -19.7392057f;
  static final float C2 = 64.9391565f;
  static final float C3 = -85.4506731f;
  static final float C4 = 60.1711787f;
  static final float C5 = -25.9789223f;
  static final float C6 = 6.54255741f;

  static final float S1 = -41.3416997f;
  static final float S2 = 81.6050921f;
  static final float S3 = -76.7023483f;
  static final float S4 = 42.0209352f;
  static final float S5 = -14.8826633f;
  static final float S6 = 3.21589468f;

  private Turns() {}

  /** The same angle, within half a turn of zero. */
  static float reduced(float turns) {
    return turns - (turns + ROUNDER - ROUNDER);
  }

  static float cosine(float u) {
    float high = Math.fma(Math.fma(Math.fma(u, C6, C5), u, C4), u, C3);
    return Math.fma(Math.fma(Math.fma(high, u, C2), u, C1), u, 1);
  }

  /** sin(2πf) / f. */
  static float sinePerTurn(float u) {
    float high = Math.fma(Math.fma(Math.fma(u, S6, S5), u, S4), u, S3);
    return Math.fma(Math.fma(Math.fma(high, u, S2), u, S1), u, RADIANS);
  }
}
