package org.temhorn.physics.internal;

/**
 * Decides once whether the hot loops may use the Vector API. Each has a scalar twin for when they
 * may not.
 */
public final class Simd {
  private static final String MODULE = "jdk.incubator.vector";

  /** False on a runtime without the module, or with {@code -Dtemhorn.simd=false}. */
  public static final boolean AVAILABLE =
      !"false".equals(System.getProperty("temhorn.simd"))
          && (ModuleLayer.boot().findModule(MODULE).isPresent() || loadLate());

  private Simd() {}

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
