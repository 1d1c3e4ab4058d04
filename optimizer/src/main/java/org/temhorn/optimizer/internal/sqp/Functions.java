package org.temhorn.optimizer.internal.sqp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The values of many smooth functions at one point, each in a group. A function is one number, or a
 * number plus the modulus of a complex one: a + |b + jc|. Those parts are linearized one by one, so
 * a model stays right where the modulus passes near zero.
 */
public final class Functions {
  private final int[] groups;
  private final int[] starts;
  private final double[] parts;

  /** Collects functions, which must come in the same order at every point. */
  public static final class Builder {
    private final IntStream.Builder groups = IntStream.builder();
    private final IntStream.Builder starts = IntStream.builder().add(0);
    private final DoubleStream.Builder parts = DoubleStream.builder();
    private int size;

    public Builder add(int group, double value) {
      parts.add(value);
      groups.add(group);
      starts.add(++size);
      return this;
    }

    /** Adds offset + |real + j imaginary|. */
    public Builder addModulus(int group, double offset, double real, double imaginary) {
      parts.add(offset).add(real);
      size += 2;
      return add(group, imaginary);
    }

    public Functions build() {
      return new Functions(
          groups.build().toArray(), starts.build().toArray(), parts.build().toArray());
    }
  }

  private Functions(int[] groups, int[] starts, double[] parts) {
    this.groups = groups;
    this.starts = starts;
    this.parts = parts;
  }

  public int count() {
    return groups.length;
  }

  public int group(int function) {
    return groups[function];
  }

  public double value(int function) {
    int at = starts[function];
    return hasModulus(function) ? value(parts[at], parts[at + 1], parts[at + 2]) : parts[at];
  }

  public boolean isFinite() {
    return Arrays.stream(parts).allMatch(Double::isFinite);
  }

  /** The greatest value in each of so many groups; negative infinity in an empty one. */
  public double[] greatest(int groupCount) {
    double[] greatest = new double[groupCount];
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    for (int function = 0; function < groups.length; function++) {
      greatest[groups[function]] = Math.max(greatest[groups[function]], value(function));
    }
    return greatest;
  }

  /** The same over two sets of functions. */
  double[] greatestWith(Functions others, int groupCount) {
    double[] greatest = greatest(groupCount);
    double[] theirs = others.greatest(groupCount);
    Arrays.setAll(greatest, group -> Math.max(greatest[group], theirs[group]));
    return greatest;
  }

  /** A column of the Jacobian: the slope of every part, toward the values one step away. */
  public double[] slopesToward(Functions other, double step) {
    double[] slopes = new double[parts.length];
    Arrays.setAll(slopes, i -> (other.parts[i] - parts[i]) / step);
    return slopes;
  }

  /** A column of the Jacobian, for a variable that changes nothing. */
  public double[] noSlopes() {
    return new double[parts.length];
  }

  static double value(double offset, double real, double imaginary) {
    return offset + Math.sqrt(real * real + imaginary * imaginary);
  }

  boolean hasModulus(int function) {
    return starts[function + 1] - starts[function] > 1;
  }

  /** The index of a function's first part. */
  int start(int function) {
    return starts[function];
  }

  double part(int index) {
    return parts[index];
  }

  /** To first order, after a step. */
  Functions moved(List<double[]> jacobian, double[] step) {
    double[] moved = parts.clone();
    for (int variable = 0; variable < step.length; variable++) {
      Vectors.add(step[variable], jacobian.get(variable), moved);
    }
    return new Functions(groups, starts, moved);
  }

  /** With each group lowered by an amount of its own. */
  Functions lowered(double[] amounts) {
    double[] lowered = parts.clone();
    for (int function = 0; function < groups.length; function++) {
      lowered[starts[function]] -= amounts[groups[function]];
    }
    return new Functions(groups, starts, lowered);
  }
}
