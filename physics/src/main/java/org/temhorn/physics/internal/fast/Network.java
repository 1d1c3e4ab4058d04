package org.temhorn.physics.internal.fast;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A small fitted perceptron from {@link Proportions} to the weights of some waves. Matrices are
 * stored row by row, and the last input of each is a constant one.
 *
 * @param lowest the least of each shape input in the fit
 * @param highest the greatest
 * @param fromShape [shape input][unit] of the first layer
 * @param fromSizes [unit][size input] of the first layer, whose last column is left for the shape
 * @param layers [unit][input] of the later layers; the last gives the outputs
 */
@SuppressWarnings("ArrayRecordComponent") // The kernels work on flat arrays.
public record Network(
    float[] lowest, float[] highest, float[] fromShape, float[] fromSizes, List<float[]> layers) {

  /** The units in each hidden layer. */
  public int width() {
    return fromSizes.length / (Proportions.SIZES + 1);
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(layers.size());
    List<float[]> arrays = new ArrayList<>(List.of(lowest, highest, fromShape, fromSizes));
    arrays.addAll(layers);
    for (float[] array : arrays) {
      out.writeInt(array.length);
      for (float value : array) {
        out.writeFloat(value);
      }
    }
  }

  static Network read(ByteBuffer in) {
    float[][] arrays = new float[4 + in.getInt()][];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = new float[in.getInt()];
      in.asFloatBuffer().get(arrays[i]);
      in.position(in.position() + Float.BYTES * arrays[i].length);
    }
    return new Network(
        arrays[0], arrays[1], arrays[2], arrays[3], List.of(arrays).subList(4, arrays.length));
  }
}
