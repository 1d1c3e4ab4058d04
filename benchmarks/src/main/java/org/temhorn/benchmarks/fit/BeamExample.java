package org.temhorn.benchmarks.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.fast.Currents;
import org.temhorn.physics.internal.fast.FarField;
import org.temhorn.physics.internal.fast.Proportions;
import org.temhorn.physics.internal.fast.UnrolledPlate;
import org.temhorn.physics.internal.kernel.Kernels;
import org.temhorn.physics.internal.line.MutableReflection;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Cut;
import org.temhorn.physics.response.Sampling;

/**
 * Both cuts of one horn at one frequency. The field is linear in the currents' weights, so the
 * field of each weight alone is found once.
 */
final class BeamExample implements Example {
  /** In degrees: close together in the main beam and in the back lobe. */
  private static final int[] ANGLES = {
    0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 42, 48, 54, 60, 68, 76, 84, 92, 100, 108, 116, 124, 132,
    138, 144, 150, 154, 160, 164, 170, 174, 180
  };

  private static final long BACK_SECTOR = Math.round(Math.toDegrees(Lobes.BACK_SECTOR));
  private static final int POINTS = 2 * ANGLES.length;
  private static final int MODES = Currents.WEIGHTS / 2;

  /** Levels far below this fraction of the peak hardly count. */
  private static final double FLOOR = 1e-3;

  /** In nepers of power: errors beyond this count in proportion, not squared. */
  private static final double KNEE = 0.05;

  private static final double PHASE_WEIGHT = 2;

  private static final ThreadLocal<float[][]> SCRATCH =
      ThreadLocal.withInitial(
          () ->
              new float[][] {
                new float[Kernels.ROWS * MODES],
                new float[Kernels.ROWS * 2 * POINTS],
                new float[2 * POINTS * Kernels.LANES],
                new float[MODES * Kernels.LANES]
              });

  private static final Kernels KERNELS = Kernels.fastest();

  private final float[] inputs;
  private final float[] expected = new float[Currents.WEIGHTS];

  /** For each weight, the real field at every point of both cuts, then the imaginary one. */
  private final float[] fields = new float[MODES * 2 * POINTS];

  private final float[] levels = new float[POINTS];
  private final float[] importance = new float[POINTS];
  private final double floor;
  private final double phase;

  private BeamExample(float[] inputs, Beam wanted, double phaseAtCentre) {
    this.inputs = inputs;
    phase = wanted.boresightPhase() - phaseAtCentre;
    double peak = 0;
    double behind = 0;
    for (int point = 0; point < POINTS; point++) {
      Cut cut = point < ANGLES.length ? wanted.hPlane() : wanted.ePlane();
      levels[point] = (float) cut.directivity(angle(point) / 2);
      peak = Math.max(peak, levels[point]);
      behind = Math.max(behind, angle(point) >= BACK_SECTOR ? levels[point] : 0);
    }
    floor = FLOOR * peak;
    for (int point = 0; point < POINTS; point++) {
      double inBackLobe = angle(point) >= BACK_SECTOR ? Math.pow(levels[point] / behind, 2) : 0;
      double inBeam = Math.min(1, Math.sqrt(3 * levels[point] / peak));
      importance[point] =
          (float) (0.05 + inBeam * inBeam + 0.6 * inBackLobe + (angle(point) == 0 ? 1 : 0));
    }
  }

  static List<Example> of(SolvedHorn solved) {
    UnrolledPlate plate = new UnrolledPlate();
    plate.set(solved.horn());
    Proportions proportions = new Proportions();
    proportions.measure(plate);
    Currents currents = new Currents(KERNELS);
    currents.prepare(plate, solved.sampling().band().high() / FreeSpace.LIGHT_SPEED);
    FarField farField = new FarField(KERNELS);
    farField.prepare(Sampling.USUAL_ANGLES);
    List<Example> examples = new ArrayList<>();
    for (Beam beam : solved.response().beams()) {
      float wavenumber = (float) (beam.frequency() / FreeSpace.LIGHT_SPEED);
      double size = 2 * Math.PI * wavenumber * plate.flarePath();
      if (size >= Currents.SMALLEST_FITTED) {
        BeamExample example =
            new BeamExample(
                Example.inputsOf(proportions, size), beam, currents.phaseAtCentre(wavenumber));
        int index = Arrays.binarySearch(solved.sampling().matchFrequencies(), beam.frequency());
        Complex s11 = solved.response().reflection().s11(index);
        MutableReflection reflection = new MutableReflection();
        reflection.set(s11.getReal(), s11.getImaginary());
        Currents.addExpected(example.expected, size, reflection);
        example.tabulate(currents, farField, wavenumber);
        examples.add(example);
      }
    }
    return examples;
  }

  private void tabulate(Currents currents, FarField farField, float wavenumber) {
    float scale = (float) Math.sqrt(FarField.directivityScale(wavenumber));
    int lanes = Kernels.padded(Sampling.USUAL_ANGLES);
    for (int mode = 0; mode < MODES; mode++) {
      float[] alone = new float[Currents.WEIGHTS];
      alone[mode] = scale;
      float[] cuts =
          farField.radiate(currents.excite(alone, wavenumber), wavenumber, currents.radius());
      for (int point = 0; point < POINTS; point++) {
        int at = 2 * (point / ANGLES.length) * lanes + angle(point) / 2;
        fields[2 * mode * POINTS + point] = cuts[at];
        fields[(2 * mode + 1) * POINTS + point] = cuts[at + lanes];
      }
    }
  }

  @Override
  public float[] inputs() {
    return inputs;
  }

  @Override
  public double loss(float[] outputs, float[] gradient) {
    float[][] scratch = SCRATCH.get();
    float[] weights = scratch[0];
    float[] parts = scratch[1];
    float[] slopes = scratch[2];
    float[] bySlopes = scratch[3];
    for (int i = 0; i < Currents.WEIGHTS; i++) {
      weights[i] = expected[i] + outputs[i];
    }
    KERNELS.multiply(weights, fields, parts, Kernels.ROWS, MODES, 2 * POINTS);
    double loss = 0;
    for (int point = 0; point < POINTS; point++) {
      double re = parts[point] - parts[3 * POINTS + point];
      double im = parts[POINTS + point] + parts[2 * POINTS + point];
      double level = re * re + im * im + floor;
      double error = Math.log(level / (levels[point] + floor));
      double soft = Math.sqrt(error * error + KNEE * KNEE);
      loss += importance[point] * (soft - KNEE);
      double outward = 2 * importance[point] * error / (soft * level);
      double around = 0;
      if (point == 0) {
        double turn = Math.IEEEremainder(Math.atan2(im, re) - phase, 2 * Math.PI);
        double softTurn = Math.sqrt(turn * turn + KNEE * KNEE);
        loss += PHASE_WEIGHT * (softTurn - KNEE);
        around = PHASE_WEIGHT * turn / (softTurn * level);
      }
      // Lane 0 gathers the derivatives by the real weights, and lane 1 by the imaginary ones.
      float byRe = (float) (outward * re - around * im);
      float byIm = (float) (outward * im + around * re);
      slopes[point * Kernels.LANES] = byRe;
      slopes[point * Kernels.LANES + 1] = byIm;
      slopes[(POINTS + point) * Kernels.LANES] = byIm;
      slopes[(POINTS + point) * Kernels.LANES + 1] = -byRe;
    }
    KERNELS.multiply(fields, slopes, bySlopes, MODES, 2 * POINTS, Kernels.LANES);
    for (int mode = 0; mode < MODES; mode++) {
      gradient[mode] = bySlopes[mode * Kernels.LANES];
      gradient[MODES + mode] = bySlopes[mode * Kernels.LANES + 1];
    }
    return loss;
  }

  private static int angle(int point) {
    return ANGLES[point % ANGLES.length];
  }
}
