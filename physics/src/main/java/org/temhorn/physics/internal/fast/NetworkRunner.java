package org.temhorn.physics.internal.fast;

import java.util.Arrays;
import org.temhorn.physics.internal.kernel.Kernels;

/** One thread's working memory for a {@link Network}, which it runs at a size to a lane. */
final class NetworkRunner {
  private static final int SHAPE = Proportions.SHAPE;
  private static final int SIZES = Proportions.SIZES;

  private final Kernels kernels;
  private final Network network;
  private final int width;
  private final float[][] layers;
  private final float[] shape = new float[Kernels.ROWS * (SHAPE + 1)];
  private final float[] ofShape;
  private final float[] first;
  private float[] inputs = {};
  private float[] outputs = {};
  private double trust;

  NetworkRunner(Kernels kernels, Network network) {
    this.kernels = kernels;
    this.network = network;
    width = network.width();
    layers = network.layers().toArray(new float[0][]);
    ofShape = new float[Kernels.ROWS * width];
    first = network.fromSizes().clone();
    shape[SHAPE] = 1;
  }

  /** Returns a row for each output, valid until the next call. */
  float[] run(Proportions proportions, float[] sizes, int lanes) {
    takeShape(proportions.shape());
    int rows = Math.max(width + 1, layers[layers.length - 1].length / (width + 1));
    inputs = Kernels.atLeast(inputs, rows * lanes);
    outputs = Kernels.atLeast(outputs, rows * lanes);
    for (int dimension = 0; dimension < SIZES; dimension++) {
      for (int lane = 0; lane < lanes; lane++) {
        inputs[dimension * lanes + lane] = proportions.size(dimension, sizes[lane]);
      }
    }
    Arrays.fill(inputs, SIZES * lanes, (SIZES + 1) * lanes, 1);
    kernels.multiply(first, inputs, outputs, width, SIZES + 1, lanes);
    for (float[] layer : layers) {
      float[] hidden = outputs;
      outputs = inputs;
      inputs = hidden;
      kernels.ramp(hidden, width * lanes);
      Arrays.fill(hidden, width * lanes, (width + 1) * lanes, 1);
      kernels.multiply(layer, hidden, outputs, layer.length / (width + 1), width + 1, lanes);
    }
    return outputs;
  }

  /** One for a shape like those of the fit, falling to zero far outside them. */
  double trust() {
    return trust;
  }

  private void takeShape(float[] measured) {
    double excess = 0;
    for (int i = 0; i < SHAPE; i++) {
      float low = network.lowest()[i];
      float high = network.highest()[i];
      float value = measured[i];
      if (value < low || value > high) {
        value = value < low ? low : high;
        double beyond = (measured[i] - value) / (high - low);
        excess += beyond * beyond;
      }
      shape[i] = value;
    }
    trust = 1 / (1 + excess * excess);
    kernels.multiply(shape, network.fromShape(), ofShape, Kernels.ROWS, SHAPE + 1, width);
    for (int unit = 0; unit < width; unit++) {
      first[unit * (SIZES + 1) + SIZES] = ofShape[unit];
    }
  }
}
