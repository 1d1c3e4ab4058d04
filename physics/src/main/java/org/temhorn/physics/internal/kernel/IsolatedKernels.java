package org.temhorn.physics.internal.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;

/**
 * Calls other kernels through method handles, which the JIT cannot inline. A caller that inlines
 * several vector loops takes long to compile and outgrows the compiler's limits, and then every
 * vector in it is boxed.
 */
final class IsolatedKernels implements Kernels {
  private final MethodHandle multiply;
  private final MethodHandle chebyshev;
  private final MethodHandle ramp;
  private final MethodHandle cascade;
  private final MethodHandle superpose;
  private final MethodHandle radiateLine;
  private final MethodHandle phases;
  private final MethodHandle radiateH;
  private final MethodHandle radiateE;
  private final Kernels inner;

  IsolatedKernels(Kernels inner) {
    this.inner = inner;
    multiply = find("multiply");
    chebyshev = find("chebyshev");
    ramp = find("ramp");
    cascade = find("cascade");
    superpose = find("superpose");
    radiateLine = find("radiateLine");
    phases = find("phases");
    radiateH = find("radiateH");
    radiateE = find("radiateE");
  }

  @Override
  public void multiply(
      float[] left, float[] right, float[] product, int rows, int depth, int lanes) {
    try {
      multiply.invokeExact(inner, left, right, product, rows, depth, lanes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void chebyshev(float[] polynomials, int rows, int lanes) {
    try {
      chebyshev.invokeExact(inner, polynomials, rows, lanes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void ramp(float[] values, float[] biases, int rows, int lanes) {
    try {
      ramp.invokeExact(inner, values, biases, rows, lanes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void cascade(float[] sections, int count, float[] wavenumbers, float[] chain, int lanes) {
    try {
      cascade.invokeExact(inner, sections, count, wavenumbers, chain, lanes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void superpose(
      float[] amplitudes, float[] paths, float wavenumber, float[] sum, int waves, int lanes) {
    try {
      superpose.invokeExact(inner, amplitudes, paths, wavenumber, sum, waves, lanes);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void radiateLine(
      float[] sources, float[] places, int count, float wavenumber, float[] sines, float[] field) {
    try {
      radiateLine.invokeExact(inner, sources, places, count, wavenumber, sines, field);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void phases(
      float[] places, int count, float wavenumber, float[] directions, float[] table) {
    try {
      phases.invokeExact(inner, places, count, wavenumber, directions, table);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void radiateH(CurrentSheet sheet, float wavenumber, Directions directions, float[] field) {
    try {
      radiateH.invokeExact(inner, sheet, wavenumber, directions, field);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  @Override
  public void radiateE(CurrentSheet sheet, Directions directions, float[] field) {
    try {
      radiateE.invokeExact(inner, sheet, directions, field);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static MethodHandle find(String name) {
    try {
      for (Method method : Kernels.class.getMethods()) {
        if (method.getName().equals(name)) {
          return MethodHandles.lookup().unreflect(method);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no kernel " + name, e);
    }
  }

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return (RuntimeException) thrown;
  }
}
