package org.temhorn.physics.figure;

import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.Beam;

/**
 * The incident field strength over the voltage that it sets up across the receiver: AF = √(4π η₀ /
 * (Z G)) / λ, with G the realized gain. It follows from the effective area, G λ² / 4π.
 */
public final class AntennaFactor {
  private AntennaFactor() {}

  /**
   * On boresight, in dB(1/m).
   *
   * @param portImpedance the receiver's, in ohms: the one that the beam's reflection is against
   */
  public static double of(Beam beam, double portImpedance) {
    return of(AssemblyBeam.of(beam), portImpedance);
  }

  /** The same for a horn as built, whose loss raises it. */
  public static double of(AssemblyBeam beam, double portImpedance) {
    double wavelength = FreeSpace.wavelength(beam.frequency());
    double isotropic =
        4 * Math.PI * FreeSpace.IMPEDANCE / (portImpedance * wavelength * wavelength);
    return Lobes.decibels(isotropic) - Figure.REALIZED_GAIN.of(beam);
  }
}
