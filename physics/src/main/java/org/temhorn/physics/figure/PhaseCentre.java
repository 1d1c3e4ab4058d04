package org.temhorn.physics.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.temhorn.physics.geometry.FreeSpace;

/**
 * The point from which the main beam seems to come, in one principal plane: the least-squares fit
 * of φ₀ + k (z cos θ + y sin θ) to the far field's phase. Each angle weighs as its power above half
 * of boresight's, up to where that first vanishes or to 45°.
 */
public final class PhaseCentre {
  private static final double WIDEST = Math.toRadians(45);
  private static final double COARSEST_STEP = Math.toRadians(7.5);

  private record Sample(double angle, double phase, double weight) {}

  private PhaseCentre() {}

  /**
   * The centre's z; NaN where boresight has no beam to fit.
   *
   * @param field the co-polar far field by the angle from boresight, with its phase from the origin
   * @param size of the antenna, which sets how finely the beam is sampled
   */
  public static double of(DoubleFunction<Complex> field, double frequency, double size) {
    double step = Math.min(COARSEST_STEP, FreeSpace.wavelength(frequency) / (8 * size));
    Complex boresight = field.apply(0);
    List<Sample> samples = new ArrayList<>(List.of(new Sample(0, 0, 0.5)));
    for (int side : new int[] {-1, 1}) {
      double phase = 0;
      for (int i = 1; (i - 0.5) * step < WIDEST; i++) {
        Complex relative = field.apply(side * i * step).divide(boresight);
        double power = Math.pow(relative.abs(), 2) - 0.5;
        if (!(power > 0)) {
          break;
        }
        phase += Math.IEEEremainder(relative.getArgument() - phase, 2 * Math.PI);
        // The last step counts in part, so that the centre is smooth in frequency.
        samples.add(
            new Sample(side * i * step, phase, power * Math.min(1, WIDEST / step - i + 0.5)));
      }
    }
    return samples.size() < 3 ? Double.NaN : fit(samples) / FreeSpace.wavenumber(frequency);
  }

  private static double fit(List<Sample> samples) {
    RealMatrix terms = new Array2DRowRealMatrix(samples.size(), 3);
    RealVector phases = new ArrayRealVector(samples.size());
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      double root = Math.sqrt(sample.weight());
      terms.setRow(
          i, new double[] {root * Math.cos(sample.angle()), root * Math.sin(sample.angle()), root});
      phases.setEntry(i, root * sample.phase());
    }
    return new QRDecomposition(terms).getSolver().solve(phases).getEntry(0);
  }
}
