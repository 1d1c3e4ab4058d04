package org.temhorn.benchmarks.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.temhorn.physics.internal.fast.Network;
import org.temhorn.physics.internal.fast.Proportions;
import org.temhorn.physics.internal.kernel.Kernels;

/** Trains one network by mini-batch gradient descent, on one thread and from a fixed seed. */
final class Training {
  private static final int BATCH = Layer.BATCH;
  private static final int INPUTS = Proportions.SHAPE + Proportions.SIZES + 1;

  /** Here a lane is an example, and the constant input carries the biases. */
  private static final float[] NO_BIASES = new float[BATCH];

  /** Outputs are small corrections, so the last layer is trained at this scale. */
  private static final float OUTPUT_SCALE = 0.1f;

  /**
   * @param width the units in a hidden layer, a multiple of 16
   * @param depth the hidden layers
   * @param decay how strongly the network's weights are drawn toward zero
   * @param restraint the loss of each squared output, which keeps waves from cancelling each other
   */
  record Plan(
      int outputs, int width, int depth, int epochs, double rate, double decay, double restraint) {}

  private record Sample(Example example, float[] inputs) {}

  private final Plan plan;
  private final Kernels kernels = Kernels.fastest();
  private final SeededRandom random;
  private final Layer[] layers;
  private final float[][] values;
  private final float[][] sums;
  private final float[][] slopes;

  private Training(Plan plan, long seed) {
    random = new SeededRandom(seed, SeededRandom.Stream.TRAINING, 0);
    this.plan = plan;
    layers = new Layer[plan.depth() + 1];
    values = new float[layers.length][];
    sums = new float[layers.length][];
    slopes = new float[layers.length][];
    for (int i = 0; i < layers.length; i++) {
      int inputs = i == 0 ? INPUTS : plan.width() + 1;
      int units = i == plan.depth() ? plan.outputs() : plan.width();
      layers[i] = new Layer(units, inputs, i == plan.depth() ? 0 : 0.7, random);
      values[i] = new float[inputs * BATCH];
      Arrays.fill(values[i], 1);
      slopes[i] = new float[units * BATCH];
    }
  }

  static Network fit(List<Example> examples, Plan plan, long seed) {
    Whitening whitening = new Whitening(examples);
    List<Sample> samples = new ArrayList<>();
    examples.forEach(
        example -> samples.add(new Sample(example, whitening.apply(example.inputs()))));
    Training training = new Training(plan, seed);
    training.descend(samples);
    List<float[]> matrices = Arrays.stream(training.layers).map(Layer::weights).toList();
    float[] last = matrices.get(plan.depth());
    for (int i = 0; i < last.length; i++) {
      last[i] *= OUTPUT_SCALE;
    }
    return whitening.fold(matrices.get(0), matrices.subList(1, matrices.size()));
  }

  /** The rate rises over the first steps, then falls evenly to zero. */
  private void descend(List<Sample> samples) {
    int batches = samples.size() / BATCH;
    for (int epoch = 0; epoch < plan.epochs(); epoch++) {
      random.shuffle(samples);
      for (int batch = 0; batch < batches; batch++) {
        double done = (epoch + (batch + 0.5) / batches) / plan.epochs();
        List<Sample> some = samples.subList(batch * BATCH, (batch + 1) * BATCH);
        forward(some);
        judge(some);
        backward((float) (plan.rate() * Math.min(done / 0.04, 1 - done)));
      }
    }
  }

  private void forward(List<Sample> batch) {
    for (int lane = 0; lane < BATCH; lane++) {
      float[] inputs = batch.get(lane).inputs();
      for (int i = 0; i < INPUTS; i++) {
        values[0][i * BATCH + lane] = inputs[i];
      }
    }
    sums[0] = layers[0].forward(values[0]);
    for (int i = 1; i < layers.length; i++) {
      System.arraycopy(sums[i - 1], 0, values[i], 0, sums[i - 1].length);
      kernels.ramp(values[i], NO_BIASES, plan.width(), BATCH);
      sums[i] = layers[i].forward(values[i]);
    }
  }

  private void judge(List<Sample> batch) {
    float[] outputs = new float[plan.outputs()];
    float[] gradient = new float[plan.outputs()];
    float restraint = (float) (2 * plan.restraint());
    for (int lane = 0; lane < BATCH; lane++) {
      for (int i = 0; i < outputs.length; i++) {
        outputs[i] = OUTPUT_SCALE * sums[plan.depth()][i * BATCH + lane];
      }
      batch.get(lane).example().loss(outputs, gradient);
      for (int i = 0; i < outputs.length; i++) {
        slopes[plan.depth()][i * BATCH + lane] = gradient[i] + restraint * outputs[i];
      }
    }
  }

  private void backward(float rate) {
    for (int i = plan.depth(); i >= 0; i--) {
      if (i > 0) {
        layers[i].backward(slopes[i], slopes[i - 1]);
        throughRamp(sums[i - 1], slopes[i - 1]);
      }
      layers[i].learn(values[i], slopes[i], rate, (float) plan.decay());
    }
  }

  private static void throughRamp(float[] sums, float[] slopes) {
    for (int i = 0; i < sums.length; i++) {
      float x = sums[i];
      float square = 1 + x * x;
      slopes[i] *= 1 + x * (1 + square) / (square * (float) Math.sqrt(square));
    }
  }
}
