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
 * of φ₀ + k (z cos θ + y sin θ) to the far field's phase. The beam reaches from boresight to where
 * it is first 10 dB down, or to 45°, so that a ripple on its top does not pass for the whole of it.
 * Each angle weighs as its power above a quarter of the peak.
 */
public final class PhaseCentre {
  private static final double WIDEST = Math.toRadians(45);
  private static final double COARSEST_STEP = Math.toRadians(7.5);

  private static final double BEAM_END = 0.1;
  private static final double WEIGHTLESS = 0.25;

  /**
   * @param share of its step that lies within the widest angle, so that the fit is smooth in
   *     frequency
   */
  private record Sample(double angle, double phase, double power, double share) {}

  private PhaseCentre() {}

  /**
   * The centre's z; NaN where boresight has a null.
   *
   * @param field the co-polar far field by the angle from boresight, with its phase from the origin
   * @param size of the antenna, which sets how finely the beam is sampled
   */
  public static double of(DoubleFunction<Complex> field, double frequency, double size) {
    double step = Math.min(COARSEST_STEP, FreeSpace.wavelength(frequency) / (5 * size));
    Complex boresight = field.apply(0);
    if (!(boresight.abs() > 0)) {
      return Double.NaN;
    }
    List<Sample> samples = new ArrayList<>(List.of(new Sample(0, 0, 1, 1)));
    for (int side : new int[] {-1, 1}) {
      double phase = 0;
      double highest = 1;
      for (int i = 1; (i - 0.5) * step < WIDEST; i++) {
        Complex relative = field.apply(side * i * step).divide(boresight);
        double power = Math.pow(relative.abs(), 2);
        if (power < BEAM_END * highest) {
          break;
        }
        highest = Math.max(highest, power);
        phase += Math.IEEEremainder(relative.getArgument() - phase, 2 * Math.PI);
        samples.add(
            new Sample(side * i * step, phase, power, Math.min(1, WIDEST / step - i + 0.5)));
      }
    }
    double least = WEIGHTLESS * samples.stream().mapToDouble(Sample::power).max().orElseThrow();
    samples.removeIf(sample -> sample.power() <= least);
    return samples.size() < 3 ? Double.NaN : fit(samples, least) / FreeSpace.wavenumber(frequency);
  }

  private static double fit(List<Sample> samples, double weightless) {
    RealMatrix terms = new Array2DRowRealMatrix(samples.size(), 3);
    RealVector phases = new ArrayRealVector(samples.size());
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      double root = Math.sqrt(sample.share() * (sample.power() - weightless));
      terms.setRow(
          i, new double[] {root * Math.cos(sample.angle()), root * Math.sin(sample.angle()), root});
      phases.setEntry(i, root * sample.phase());
    }
    return new QRDecomposition(terms).getSolver().solve(phases).getEntry(0);
  }
}
