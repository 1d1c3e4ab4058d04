package org.temhorn.physics.internal.fast;

import org.temhorn.physics.internal.kernel.Kernels;

/** One thread's working memory for a {@link Network}: a size to a row, and a unit to a lane. */
final class NetworkRunner {
  private static final int SHAPE = Proportions.SHAPE;
  private static final int SIZES = Proportions.SIZES;

  private final Kernels kernels;
  private final Network network;
  private final int width;
  private final Layer first;
  private final Layer[] later;
  private final Layer last;
  private final float[] shape = new float[Kernels.ROWS * (SHAPE + 1)];
  private final float[] ofShape;
  private float[] inputs = {};
  private float[] outputs = {};
  private double trust;

  /** A matrix of the network as [input][unit], with the column of its constant input apart. */
  private static final class Layer {
    private final int lanes;
    private final float[] weights;
    private final float[] biases;

    Layer(float[] byUnit, int inputs) {
      int units = byUnit.length / (inputs + 1);
      lanes = Kernels.padded(units);
      weights = new float[inputs * lanes];
      biases = new float[lanes];
      for (int unit = 0; unit < units; unit++) {
        for (int input = 0; input < inputs; input++) {
          weights[input * lanes + unit] = byUnit[unit * (inputs + 1) + input];
        }
        biases[unit] = byUnit[unit * (inputs + 1) + inputs];
      }
    }
  }

  NetworkRunner(Kernels kernels, Network network) {
    this.kernels = kernels;
    this.network = network;
    width = network.width();
    first = new Layer(network.fromSizes(), SIZES);
    later = new Layer[network.layers().size()];
    for (int i = 0; i < later.length; i++) {
      later[i] = new Layer(network.layers().get(i), width);
    }
    last = later[later.length - 1];
    ofShape = new float[Kernels.ROWS * width];
    shape[SHAPE] = 1;
  }

  /** Runs the network at each of the first so many sizes. */
  void run(Proportions proportions, float[] sizes, int count) {
    takeShape(proportions.shape());
    int rows = (count + Kernels.ROWS - 1) / Kernels.ROWS * Kernels.ROWS;
    inputs = Kernels.atLeast(inputs, rows * Math.max(width, last.lanes));
    outputs = Kernels.atLeast(outputs, rows * Math.max(width, last.lanes));
    for (int row = 0; row < rows; row++) {
      proportions.sizeInputs(sizes[Math.min(row, count - 1)], inputs, row * SIZES);
    }
    kernels.multiply(inputs, first.weights, outputs, rows, SIZES, width);
    float[] biases = ofShape;
    for (Layer layer : later) {
      float[] hidden = outputs;
      outputs = inputs;
      inputs = hidden;
      kernels.ramp(hidden, biases, rows, width);
      kernels.multiply(hidden, layer.weights, outputs, rows, width, layer.lanes);
      biases = layer.biases;
    }
  }

  /** One output of the last run, at one of its sizes. */
  float output(int size, int output) {
    return outputs[size * last.lanes + output] + last.biases[output];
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
  }
}
