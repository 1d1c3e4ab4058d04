package org.temhorn.physics.internal;

/**
 * Decides once whether the hot loops may use the Vector API, and fused multiply-adds. Each has a
 * scalar twin for when they may not use vectors.
 */
public final class Simd {
  private static final String MODULE = "jdk.incubator.vector";

  /** False on a runtime without the module, or with {@code -Dtemhorn.simd=false}. */
  public static final boolean AVAILABLE =
      !"false".equals(System.getProperty("temhorn.simd"))
          && (ModuleLayer.boot().findModule(MODULE).isPresent() || loadLate());

  /**
   * Whether the processor fuses a multiply and an add. Where it does not, Java gets the same single
   * rounding from {@code BigDecimal}, a thousand times more slowly.
   */
  public static final boolean FMA = fusesInHardware();

  private Simd() {}

  /** a · b + c, fused where that is fast. Vectors have {@link VectorMath}. */
  public static float multiplyAdd(float a, float b, float c) {
    return FMA ? Math.fma(a, b, c) : a * b + c;
  }

  /** a · b + c, fused where that is fast. */
  public static double multiplyAdd(double a, double b, double c) {
    return FMA ? Math.fma(a, b, c) : a * b + c;
  }

  /**
   * The instruction hands on the bits of a NaN, while the JDK's stand-in returns its own NaN.
   * Asking the JVM for its {@code UseFMA} flag would load the management classes into every start.
   */
  private static boolean fusesInHardware() {
    long markedNan = 0x7ff8_0000_0000_0001L;
    return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(markedNan), 1, 1))
        == markedNan;
  }

  /**
   * A jar's manifest cannot add a module, but it can export the JDK's own loader of late modules.
   * That gives plain {@code java -jar} the Vector API, and spares users the incubator warning.
   */
  private static boolean loadLate() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
      return true;
    } catch (ReflectiveOperationException | RuntimeException unavailable) {
      return false;
    }
  }
}
