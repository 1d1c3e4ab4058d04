package org.temhorn.report.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.SurfaceCurrents;

/**
 * The realized gain in every direction at one frequency.
 *
 * @param step between directions in θ and in φ, in degrees
 * @param directions by θ from 0 to 180°, and within each θ by φ from 0 to one step short of 360°
 */
record GainSphere(int step, List<DirectionalGain> directions) {
  /**
   * The realized gain in dBi toward one direction.
   *
   * @param theta in degrees from +z
   * @param phi in degrees from +x toward +y
   */
  record DirectionalGain(int theta, int phi, double gain) {}

  /** The step must divide 90°. */
  static GainSphere of(SurfaceCurrents currents, int step) {
    List<DirectionalGain> directions = new ArrayList<>();
    for (int theta = 0; theta <= 180; theta += step) {
      double[] ring = new double[360 / step];
      // Every horn is symmetric about x = 0, so φ and 180° − φ have the same gain.
      for (int phi = -90; phi <= 90; phi += step) {
        double gain = gain(currents, Math.toRadians(theta), Math.toRadians(phi));
        ring[Math.floorMod(phi, 360) / step] = gain;
        ring[(180 - phi) / step] = gain;
      }
      for (int i = 0; i < ring.length; i++) {
        directions.add(new DirectionalGain(theta, i * step, ring[i]));
      }
    }
    return new GainSphere(step, directions);
  }

  /** The far field is that of 1 W incident, so 4π |r E|² / η is the realized gain. */
  private static double gain(SurfaceCurrents currents, double theta, double phi) {
    double across = Math.sin(theta);
    double field =
        currents
            .farField(across * Math.cos(phi), across * Math.sin(phi), Math.cos(theta))
            .magnitude();
    double gain = Lobes.decibels(4 * Math.PI * field * field / FreeSpace.IMPEDANCE);
    return Math.max(BeamColumns.DEEPEST_NULL, gain);
  }

  double boresight() {
    return directions.get(0).gain();
  }

  /** The strongest direction at least so many degrees from boresight. */
  DirectionalGain highestBeyond(int degrees) {
    return directions.stream()
        .filter(direction -> direction.theta() >= degrees)
        .max(Comparator.comparingDouble(DirectionalGain::gain))
        .orElseThrow();
  }
}
