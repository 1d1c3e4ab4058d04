package org.temhorn.physics.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Band;

/** The boresight field over the incident wave, up to a factor and a delay, at even steps. */
final class BoresightTransfer {
  /** The share of a step by which a beam may miss its place and still count as evenly spaced. */
  private static final double EVEN = 1e-6;

  private BoresightTransfer() {}

  /** Empty unless enough beams lie in the band and reach to within a step of both its ends. */
  static Optional<Complex[]> across(List<AssemblyBeam> beams, Band band) {
    List<AssemblyBeam> within = beams.stream().filter(b -> band.contains(b.frequency())).toList();
    if (band.isSingle() || within.size() < RadiatedPulse.LEAST_BEAMS) {
      return Optional.empty();
    }
    double step = (band.high() - band.low()) / (within.size() - 1);
    boolean isEven = true;
    for (int i = 0; i < within.size(); i++) {
      isEven &= Math.abs(within.get(i).frequency() - band.low() - i * step) < EVEN * step;
    }
    if (isEven) {
      return Optional.of(within.stream().map(beam -> field(beam, 0)).toArray(Complex[]::new));
    }
    List<AssemblyBeam> apart = atLeastApart(within, step / 4);
    boolean spansBand =
        apart.size() >= RadiatedPulse.LEAST_BEAMS
            && apart.get(0).frequency() < band.low() + 1.5 * step
            && apart.get(apart.size() - 1).frequency() > band.high() - 1.5 * step;
    return spansBand ? Optional.of(resampled(apart, band)) : Optional.empty();
  }

  /** Across a very short step, the change in the field is mostly rounding error. */
  private static List<AssemblyBeam> atLeastApart(List<AssemblyBeam> beams, double step) {
    List<AssemblyBeam> kept = new ArrayList<>(List.of(beams.get(0)));
    for (AssemblyBeam beam : beams) {
      if (beam.frequency() - kept.get(kept.size() - 1).frequency() >= step) {
        kept.add(beam);
      }
    }
    return kept;
  }

  private static Complex[] resampled(List<AssemblyBeam> beams, Band band) {
    double[] known = beams.stream().mapToDouble(AssemblyBeam::frequency).toArray();
    double turn = 0;
    for (int i = 1; i < known.length; i++) {
      turn +=
          Math.IEEEremainder(
              beams.get(i).beam().boresightPhase() - beams.get(i - 1).beam().boresightPhase(),
              2 * Math.PI);
    }
    double first = known[0];
    double last = known[known.length - 1];
    double slope = turn / (last - first);
    List<Complex> fields = beams.stream().map(beam -> field(beam, slope)).toList();
    SplineInterpolator spline = new SplineInterpolator();
    UnivariateFunction real =
        spline.interpolate(known, fields.stream().mapToDouble(Complex::getReal).toArray());
    UnivariateFunction imaginary =
        spline.interpolate(known, fields.stream().mapToDouble(Complex::getImaginary).toArray());
    return Arrays.stream(band.evenly(known.length))
        .map(frequency -> Math.min(Math.max(frequency, first), last))
        .mapToObj(frequency -> new Complex(real.value(frequency), imaginary.value(frequency)))
        .toArray(Complex[]::new);
  }

  /** With a phase slope, in radians a hertz, taken out. */
  private static Complex field(AssemblyBeam beam, double slope) {
    return ComplexUtils.polar2Complex(
        Math.sqrt(Math.max(beam.realizedGain(), 0)),
        beam.beam().boresightPhase() - slope * beam.frequency());
  }
}
