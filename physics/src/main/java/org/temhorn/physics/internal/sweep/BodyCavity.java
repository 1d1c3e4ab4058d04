package org.temhorn.physics.internal.sweep;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.BesselJ;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;

/**
 * The inside of a connector's closed body. The port's field drives it as it drives the horn, and
 * the real connector has no such cavity, so its susceptance is taken out again. It is that of a
 * ring slot in the end of a round waveguide: a sum over the TM0n modes (Harrington, Time-Harmonic
 * Electromagnetic Fields, section 8-10).
 */
final class BodyCavity {
  /** The terms fall as 1 / n³. */
  private static final int MODES = 60;

  private record Radii(double pin, double dielectric) {}

  private static final double[] ZEROS = zeros();
  private static final Map<Radii, double[]> COUPLINGS = new ConcurrentHashMap<>();

  private BodyCavity() {}

  /** In siemens. */
  static double susceptance(Connector connector, double wavenumber) {
    double body = connector.bodyDiameter();
    double[] couplings =
        COUPLINGS.computeIfAbsent(
            new Radii(connector.pinDiameter() / body, connector.dielectricDiameter() / body),
            BodyCavity::couplings);
    double sum = 0;
    for (int n = 0; n < MODES; n++) {
      double square = Math.pow(2 * ZEROS[n] / body, 2) - wavenumber * wavenumber;
      double rate = Math.sqrt(Math.abs(square));
      double length = rate * connector.cable();
      sum += couplings[n] / rate / (square > 0 ? Math.tanh(length) : -Math.tan(length));
    }
    return wavenumber / FreeSpace.IMPEDANCE * sum;
  }

  private static double[] couplings(Radii radii) {
    double[] couplings = new double[MODES];
    for (int n = 0; n < MODES; n++) {
      double zero = ZEROS[n];
      double overlap =
          BesselJ.value(0, zero * radii.pin) - BesselJ.value(0, zero * radii.dielectric);
      double norm = zero * BesselJ.value(1, zero) * Math.log(radii.dielectric / radii.pin);
      couplings[n] = 4 * Math.PI * Math.pow(overlap / norm, 2);
    }
    return couplings;
  }

  /** Of J₀: McMahon's estimate, and two steps of Newton's method. */
  private static double[] zeros() {
    double[] zeros = new double[MODES];
    for (int n = 0; n < MODES; n++) {
      double beta = (n + 0.75) * Math.PI;
      zeros[n] = beta + 1 / (8 * beta);
      for (int step = 0; step < 2; step++) {
        zeros[n] += BesselJ.value(0, zeros[n]) / BesselJ.value(1, zeros[n]);
      }
    }
    return zeros;
  }
}
