package org.temhorn.formats.touchstone;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.response.Reflection;

/**
 * S11 at rising frequencies, with the impedance that it is stated against.
 *
 * @param referenceImpedance in ohms
 * @param hasPhase if not, the real parts are the magnitudes
 */
public record MeasuredReflection(
    Reflection reflection, double referenceImpedance, boolean hasPhase) {
  /** The same load, seen from a port of so many ohms. Magnitudes alone cannot be converted. */
  public Reflection against(double portImpedance) {
    if (!hasPhase) {
      return reflection;
    }
    SortedMap<Double, Complex> points = new TreeMap<>();
    for (int i = 0; i < reflection.size(); i++) {
      points.put(
          reflection.frequency(i),
          renormalized(reflection.s11(i), new Complex(referenceImpedance), portImpedance));
    }
    return reflectionOf(points);
  }

  /** S11 against a reference, which may be complex as a solver's port is, seen from a port. */
  public static Complex renormalized(Complex s11, Complex reference, double portImpedance) {
    Complex mismatch = reference.negate().add(portImpedance).divide(reference.add(portImpedance));
    return s11.subtract(mismatch).divide(Complex.ONE.subtract(s11.multiply(mismatch)));
  }

  static Reflection reflectionOf(SortedMap<Double, Complex> points) {
    double[] frequencies = new double[points.size()];
    float[] real = new float[points.size()];
    float[] imaginary = new float[points.size()];
    int i = 0;
    for (Map.Entry<Double, Complex> point : points.entrySet()) {
      frequencies[i] = point.getKey();
      real[i] = (float) point.getValue().getReal();
      imaginary[i++] = (float) point.getValue().getImaginary();
    }
    return new Reflection(frequencies, real, imaginary);
  }
}
