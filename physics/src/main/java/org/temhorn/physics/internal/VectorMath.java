package org.temhorn.physics.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;

/** {@link Simd#multiplyAdd} for vectors. It loads only where {@link Simd#AVAILABLE} holds. */
public final class VectorMath {
  private VectorMath() {}

  /** a · b + c, fused where that is fast. */
  public static FloatVector multiplyAdd(FloatVector a, FloatVector b, FloatVector c) {
    return Simd.FMA ? a.fma(b, c) : a.mul(b).add(c);
  }

  /** a · b + c, fused where that is fast. */
  public static DoubleVector multiplyAdd(DoubleVector a, DoubleVector b, DoubleVector c) {
    return Simd.FMA ? a.fma(b, c) : a.mul(b).add(c);
  }
}
