package org.temhorn.physics.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** What all vector loops share. It loads only where {@link Simd#AVAILABLE} holds. */
public final class VectorMath {
  /**
   * The one species of every loop. The JDK's type profiles are shared by all callers, so a second
   * species in a process leaves vectors boxed, and the solver five times slower. The solver's rows
   * are padded for two vectors of eight floats, so wider ones go unused.
   */
  public static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.vectorBitSize() > 256
          ? FloatVector.SPECIES_256
          : FloatVector.SPECIES_PREFERRED;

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
