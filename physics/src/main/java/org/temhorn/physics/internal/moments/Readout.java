package org.temhorn.physics.internal.moments;

import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Sampling;

/** Reads S11 and the beam off one frequency's current. */
final class Readout {
  /** When the port accepts less than this, the accepted power is too small a difference to use. */
  private static final double LEAST_ACCEPTED = 0.05;

  private final MomentSystem system;
  private final double impedance;
  private final double detour;
  private final PrincipalCuts cuts;

  Readout(MomentSystem system, Horn horn, Sampling sampling) {
    this.system = system;
    impedance = sampling.portImpedance();
    detour = horn.pathLength() - horn.aperture().z();
    cuts = new PrincipalCuts(system.lanes(), sampling.angles());
  }

  Complex reflection(double wavenumber, float[] solution) {
    Complex s11 = system.port().reflection(wavenumber, solution, impedance);
    return s11.abs() > 1 ? s11.divide(s11.abs()) : s11;
  }

  Beam beam(double frequency, float[] solution) {
    double wavenumber = FreeSpace.wavenumber(frequency);
    Complex s11 = reflection(wavenumber, solution);
    double power =
        acceptsLittle(s11)
            ? RadiatedPower.of(system.lanes(), system.mesh(), wavenumber, solution)
            : system.port().acceptedPower(wavenumber, solution);
    double perUnit =
        4 * Math.PI * Filament.intensityPerUnit(wavenumber, system.mesh().symmetry()) / power;
    PrincipalCuts.Fields fields = cuts.of(system.mesh(), wavenumber, solution);
    Complex boresight = new Complex(fields.hPlane().real[0], fields.hPlane().imaginary[0]);
    double phase = boresight.multiply(s11.add(1)).getArgument() + wavenumber * detour;
    return new Beam(
        frequency,
        s11.abs(),
        fields.hPlane().times(perUnit),
        fields.ePlane().times(perUnit),
        Math.IEEEremainder(phase, 2 * Math.PI),
        true);
  }

  /** Radiated less accepted power, over the accepted power, or over 5% of the incident power. */
  double powerImbalance(double wavenumber, float[] solution) {
    Complex s11 = reflection(wavenumber, solution);
    double volts = system.mesh().symmetry().copiesInY() / s11.add(1).abs();
    double incident = volts * volts / (2 * impedance);
    double accepted = system.port().acceptedPower(wavenumber, solution);
    double radiated = RadiatedPower.of(system.lanes(), system.mesh(), wavenumber, solution);
    return (radiated - accepted) / Math.max(accepted, LEAST_ACCEPTED * incident);
  }

  private static boolean acceptsLittle(Complex s11) {
    return 1 - s11.abs() * s11.abs() < LEAST_ACCEPTED;
  }
}
