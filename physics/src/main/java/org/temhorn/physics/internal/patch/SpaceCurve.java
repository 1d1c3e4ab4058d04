package org.temhorn.physics.internal.patch;

import java.util.function.DoubleFunction;

/** A polynomial curve in space, over a parameter from 0 to 1. */
public final class SpaceCurve {
  /** By power of 2σ − 1, the coefficients of x, y and z. */
  private final double[] coefficients;

  private SpaceCurve(double[] coefficients) {
    this.coefficients = coefficients;
  }

  public static SpaceCurve line(Vec3 from, Vec3 to) {
    return through(1, place -> from.toward(to, place));
  }

  /** The polynomial that meets a path at the Chebyshev–Lobatto points, both ends among them. */
  public static SpaceCurve through(int degree, DoubleFunction<Vec3> path) {
    double[] knots = new double[degree + 1];
    Vec3[] differences = new Vec3[degree + 1];
    for (int i = 0; i <= degree; i++) {
      knots[i] = -Math.cos(Math.PI * i / degree);
      differences[i] = path.apply((knots[i] + 1) / 2);
    }
    for (int level = 1; level <= degree; level++) {
      for (int i = degree; i >= level; i--) {
        differences[i] =
            differences[i].minus(differences[i - 1]).times(1 / (knots[i] - knots[i - level]));
      }
    }
    double[] coefficients = new double[3 * (degree + 1)];
    for (int i = degree; i >= 0; i--) {
      for (int j = coefficients.length - 1; j >= 0; j--) {
        double lower = j >= 3 ? coefficients[j - 3] : differences[i].along(j);
        coefficients[j] = lower - knots[i] * coefficients[j];
      }
    }
    return new SpaceCurve(coefficients);
  }

  public int degree() {
    return coefficients.length / 3 - 1;
  }

  public Vec3 at(double place) {
    double u = 2 * place - 1;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = coefficients.length - 3; i >= 0; i -= 3) {
      x = x * u + coefficients[i];
      y = y * u + coefficients[i + 1];
      z = z * u + coefficients[i + 2];
    }
    return new Vec3(x, y, z);
  }

  public Vec3 slope(double place) {
    double u = 2 * place - 1;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int power = degree(); power > 0; power--) {
      x = x * u + power * coefficients[3 * power];
      y = y * u + power * coefficients[3 * power + 1];
      z = z * u + power * coefficients[3 * power + 2];
    }
    return new Vec3(2 * x, 2 * y, 2 * z);
  }

  /** The length of an inscribed polygon: enough for choosing orders. */
  public double length() {
    double length = 0;
    for (int i = 0; i < degree(); i++) {
      length += at((double) i / degree()).distanceTo(at((i + 1.0) / degree()));
    }
    return length;
  }

  /** The curve with each x multiplied by a factor. */
  public SpaceCurve narrowed(double factor) {
    double[] narrowed = coefficients.clone();
    for (int i = 0; i < narrowed.length; i += 3) {
      narrowed[i] *= factor;
    }
    return new SpaceCurve(narrowed);
  }

  /** The image in a plane across the boresight. */
  SpaceCurve mirroredIn(double z) {
    double[] mirrored = coefficients.clone();
    for (int i = 2; i < mirrored.length; i += 3) {
      mirrored[i] = -mirrored[i];
    }
    mirrored[2] += 2 * z;
    return new SpaceCurve(mirrored);
  }
}
