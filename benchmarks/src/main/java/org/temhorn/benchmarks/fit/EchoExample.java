package org.temhorn.benchmarks.fit;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.fast.Echoes;
import org.temhorn.physics.internal.fast.Proportions;
import org.temhorn.physics.internal.fast.UnrolledPlate;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.FrequencyGrid;
import org.temhorn.physics.internal.line.MutableReflection;
import org.temhorn.physics.response.Reflection;

/** The complex S11 of one horn at one frequency. Not for several threads at once. */
final class EchoExample implements Example {
  /** Errors beyond this count in proportion, not squared, so that odd horns do not rule the fit. */
  private static final double KNEE = 0.01;

  private static final double STEP = 1e-6;
  private static final int FACTOR = 2 * (Echoes.AT_END + Echoes.ON_THE_WAY);

  private final float[] inputs;
  private final Echoes echoes;
  private final int lane;
  private final Complex wanted;
  private final double[] atEnd;
  private final double[] onTheWay;
  private final double[] sums = new double[Echoes.SUMS];
  private final MutableReflection reflection = new MutableReflection();

  private EchoExample(float[] inputs, Echoes echoes, int lane, double wavenumber, Complex wanted) {
    this.inputs = inputs;
    this.echoes = echoes;
    this.lane = lane;
    this.wanted = wanted;
    atEnd = phasors(echoes.endDelays(), wavenumber);
    onTheWay = phasors(echoes.wayDelays(), wavenumber);
  }

  static List<Example> of(SolvedHorn solved) {
    UnrolledPlate plate = new UnrolledPlate();
    plate.set(solved.horn());
    Proportions proportions = new Proportions();
    proportions.measure(plate);
    Echoes echoes = new Echoes(Kernels.fastest());
    echoes.prepare(plate, new FrequencyGrid(solved.sampling()));
    Reflection wanted = solved.response().reflection();
    List<Example> examples = new ArrayList<>();
    for (int lane = 0; lane < wanted.size(); lane++) {
      double k = FreeSpace.wavenumber(wanted.frequency(lane));
      float[] inputs = Example.inputsOf(proportions, k * plate.flarePath());
      examples.add(new EchoExample(inputs, echoes, lane, k, wanted.s11(lane)));
    }
    return examples;
  }

  @Override
  public float[] inputs() {
    return inputs;
  }

  @Override
  public double loss(float[] outputs, float[] gradient) {
    sum(outputs, 0, atEnd, 0);
    sum(outputs, atEnd.length, onTheWay, 2);
    sums[4] = outputs[FACTOR];
    sums[5] = outputs[FACTOR + 1];
    double loss = lossOfSums();
    double[] slopes = new double[sums.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += STEP;
      slopes[i] = (lossOfSums() - loss) / STEP;
      sums[i] -= STEP;
    }
    spread(slopes[0], slopes[1], atEnd, gradient, 0);
    spread(slopes[2], slopes[3], onTheWay, gradient, atEnd.length);
    gradient[FACTOR] = (float) slopes[4];
    gradient[FACTOR + 1] = (float) slopes[5];
    return loss;
  }

  private double lossOfSums() {
    echoes.reflect(lane, sums, reflection);
    double re = reflection.re() - wanted.getReal();
    double im = reflection.im() - wanted.getImaginary();
    return Math.sqrt(re * re + im * im + KNEE * KNEE) - KNEE;
  }

  private void sum(float[] weights, int from, double[] phasors, int to) {
    int count = phasors.length / 2;
    sums[to] = 0;
    sums[to + 1] = 0;
    for (int i = 0; i < count; i++) {
      sums[to] += weights[from + i] * phasors[i] - weights[from + count + i] * phasors[count + i];
      sums[to + 1] +=
          weights[from + i] * phasors[count + i] + weights[from + count + i] * phasors[i];
    }
  }

  private static void spread(double re, double im, double[] phasors, float[] gradient, int to) {
    int count = phasors.length / 2;
    for (int i = 0; i < count; i++) {
      gradient[to + i] = (float) (re * phasors[i] + im * phasors[count + i]);
      gradient[to + count + i] = (float) (im * phasors[i] - re * phasors[count + i]);
    }
  }

  /** The real parts, then the imaginary ones. */
  private static double[] phasors(float[] delays, double wavenumber) {
    double[] phasors = new double[2 * delays.length];
    for (int i = 0; i < delays.length; i++) {
      phasors[i] = Math.cos(wavenumber * delays[i]);
      phasors[delays.length + i] = -Math.sin(wavenumber * delays[i]);
    }
    return phasors;
  }
}
