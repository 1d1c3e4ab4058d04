package org.temhorn.cli.touchstone;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.response.Reflection;

/**
 * S11 at rising frequencies, with the impedance that it is stated against.
 *
 * @param referenceImpedance in ohms
 */
public record Measurement(Reflection reflection, double referenceImpedance) {
  /** The same load, seen from a port of so many ohms. */
  public Reflection against(double portImpedance) {
    double mismatch = (portImpedance - referenceImpedance) / (portImpedance + referenceImpedance);
    SortedMap<Double, Complex> points = new TreeMap<>();
    for (int i = 0; i < reflection.size(); i++) {
      Complex s11 = reflection.s11(i);
      points.put(
          reflection.frequency(i),
          s11.subtract(mismatch).divide(Complex.ONE.subtract(s11.multiply(mismatch))));
    }
    return reflectionOf(points);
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
