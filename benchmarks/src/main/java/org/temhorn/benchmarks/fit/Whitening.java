package org.temhorn.benchmarks.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.StorelessCovariance;
import org.temhorn.physics.internal.fast.Network;
import org.temhorn.physics.internal.fast.Proportions;

/**
 * Centres a network's inputs and removes most of their correlation, which would slow its training.
 */
final class Whitening {
  private static final int INPUTS = Proportions.SHAPE + Proportions.SIZES;

  /** Directions with less variance than this are not magnified further. */
  private static final double LEAST_VARIANCE = 0.2;

  private static final int COVARIANCE_SAMPLES = 10_000;

  private final float[] lowest = new float[Proportions.SHAPE];
  private final float[] highest = new float[Proportions.SHAPE];

  /** From the inputs and a constant one to the whitened inputs and a constant one. */
  private final RealMatrix transform = MatrixUtils.createRealIdentityMatrix(INPUTS + 1);

  Whitening(List<Example> examples) {
    Arrays.fill(lowest, Float.POSITIVE_INFINITY);
    Arrays.fill(highest, Float.NEGATIVE_INFINITY);
    double[] mean = new double[INPUTS];
    StorelessCovariance covariance = new StorelessCovariance(INPUTS);
    for (int n = 0; n < examples.size(); n++) {
      float[] inputs = examples.get(n).inputs();
      for (int i = 0; i < INPUTS; i++) {
        mean[i] += (double) inputs[i] / examples.size();
      }
      for (int i = 0; i < lowest.length; i++) {
        lowest[i] = Math.min(lowest[i], inputs[i]);
        highest[i] = Math.max(highest[i], inputs[i]);
      }
      if (n % (1 + examples.size() / COVARIANCE_SAMPLES) == 0) {
        covariance.increment(withConstant(inputs, INPUTS));
      }
    }
    double[] scales = new double[INPUTS];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(covariance.getCovariance(i, i) + 1e-12));
    RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(scales);
    RealMatrix correlation = scale.multiply(covariance.getCovarianceMatrix()).multiply(scale);
    RealMatrix floored =
        correlation.add(
            MatrixUtils.createRealIdentityMatrix(INPUTS).scalarMultiply(LEAST_VARIANCE));
    RealMatrix whiten =
        MatrixUtils.inverse(new EigenDecomposition(floored).getSquareRoot()).multiply(scale);
    transform.setSubMatrix(whiten.getData(), 0, 0);
    double[] centre = whiten.operate(mean);
    for (int i = 0; i < INPUTS; i++) {
      transform.setEntry(i, INPUTS, -centre[i]);
    }
  }

  /** The whitened inputs, with the constant one. */
  float[] apply(float[] inputs) {
    double[] whitened = transform.operate(withConstant(inputs, INPUTS + 1));
    float[] rounded = new float[whitened.length];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = (float) whitened[i];
    }
    return rounded;
  }

  /** The network that takes raw inputs, given the layers that were trained on whitened ones. */
  Network fold(float[] first, List<float[]> later) {
    int width = first.length / (INPUTS + 1);
    float[] fromShape = new float[(Proportions.SHAPE + 1) * width];
    float[] fromSizes = new float[width * (Proportions.SIZES + 1)];
    for (int unit = 0; unit < width; unit++) {
      int row = unit * (INPUTS + 1);
      double[] weights =
          transform.preMultiply(
              IntStream.rangeClosed(0, INPUTS).mapToDouble(i -> first[row + i]).toArray());
      for (int i = 0; i < Proportions.SHAPE; i++) {
        fromShape[i * width + unit] = (float) weights[i];
      }
      fromShape[Proportions.SHAPE * width + unit] = (float) weights[INPUTS];
      for (int i = 0; i < Proportions.SIZES; i++) {
        fromSizes[unit * (Proportions.SIZES + 1) + i] = (float) weights[Proportions.SHAPE + i];
      }
    }
    return new Network(lowest, highest, fromShape, fromSizes, later);
  }

  private static double[] withConstant(float[] inputs, int size) {
    return IntStream.range(0, size).mapToDouble(i -> i < inputs.length ? inputs[i] : 1).toArray();
  }
}
