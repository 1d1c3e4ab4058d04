package org.temhorn.benchmarks.fit;

import java.util.Arrays;
import org.temhorn.physics.internal.fast.Proportions;

/** One horn at one frequency: what a network is told, and how wrong an answer is. */
interface Example {
  /** The shape inputs, then the size inputs. */
  float[] inputs();

  /** The loss of these outputs. Its derivative by each goes into the gradient. */
  double loss(float[] outputs, float[] gradient);

  static float[] inputsOf(Proportions proportions, double size) {
    float[] inputs = Arrays.copyOf(proportions.shape(), Proportions.SHAPE + Proportions.SIZES);
    proportions.sizeInputs(Proportions.limited(size), inputs, Proportions.SHAPE);
    return inputs;
  }
}
