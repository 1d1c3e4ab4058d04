package org.temhorn.benchmarks.fit;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.Kernels;

/**
 * One matrix of a network in training. Each step follows the gradient's running mean with its
 * singular values evened out (K. Jordan's Muon), so rare directions learn as fast as common ones.
 */
final class Layer {
  static final int BATCH = 256;

  private static final float MEMORY = 0.95f;

  /** An odd polynomial that, applied a few times, takes every singular value to about one. */
  private static final float[] EVENING = {3.4445f, -4.7750f, 2.0315f};

  private static final int EVENING_PASSES = 5;

  private final Kernels kernels = Kernels.fastest();
  private final int units;
  private final int inputs;
  private final int rows;
  private final int columns;
  private final float[] weights;
  private final float[] mean;
  private final float[] step;
  private final float[] transposed;
  private final float[] gram;
  private final float[] factor;
  private final float[] sums;

  /** The inputs count the constant one, which comes last. */
  Layer(int units, int inputs, double strength, SeededRandom random) {
    this.units = units;
    this.inputs = inputs;
    rows = Kernels.padded(units);
    columns = Kernels.padded(inputs);
    weights = new float[units * inputs];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) (strength * random.normal() / Math.sqrt(inputs));
    }
    mean = new float[rows * columns];
    step = new float[rows * columns];
    transposed = new float[BATCH * columns];
    gram = new float[rows * rows];
    factor = new float[rows * rows];
    sums = new float[units * BATCH];
  }

  float[] weights() {
    return weights;
  }

  /** A row for each unit, with an example to a lane. */
  float[] forward(float[] values) {
    kernels.multiply(weights, values, sums, units, inputs, BATCH);
    return sums;
  }

  /** Turns the derivatives by this layer's sums into those by its inputs, the constant aside. */
  void backward(float[] slopes, float[] inputSlopes) {
    transpose(weights, units, inputs, units);
    kernels.multiply(transposed, slopes, inputSlopes, inputs - 1, units, BATCH);
  }

  /** Takes one step downhill, and shrinks every weight by a fraction of the rate. */
  void learn(float[] values, float[] slopes, float rate, float decay) {
    Arrays.fill(transposed, 0);
    transpose(values, inputs, BATCH, columns);
    kernels.multiply(slopes, transposed, step, units, BATCH, columns);
    double square = 1e-20;
    for (int i = 0; i < units * columns; i++) {
      mean[i] = MEMORY * mean[i] + step[i];
      step[i] += MEMORY * mean[i];
      square += step[i] * step[i];
    }
    float scale = (float) (1 / Math.sqrt(square));
    for (int i = 0; i < step.length; i++) {
      step[i] *= scale;
    }
    for (int pass = 0; pass < EVENING_PASSES; pass++) {
      evenOut();
    }
    for (int unit = 0; unit < units; unit++) {
      for (int i = 0; i < inputs; i++) {
        int at = unit * inputs + i;
        weights[at] -= rate * (step[unit * columns + i] + decay * weights[at]);
      }
    }
  }

  /** X becomes (a + b XXᵀ + c (XXᵀ)²) X. */
  private void evenOut() {
    transpose(step, rows, columns, rows);
    kernels.multiply(step, transposed, gram, rows, columns, rows);
    kernels.multiply(gram, gram, factor, rows, rows, rows);
    for (int i = 0; i < factor.length; i++) {
      factor[i] = EVENING[1] * gram[i] + EVENING[2] * factor[i];
    }
    for (int i = 0; i < rows; i++) {
      factor[i * rows + i] += EVENING[0];
    }
    kernels.multiply(factor, step, transposed, rows, rows, columns);
    System.arraycopy(transposed, 0, step, 0, step.length);
  }

  private void transpose(float[] matrix, int height, int width, int stride) {
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        transposed[column * stride + row] = matrix[row * width + column];
      }
    }
  }
}
