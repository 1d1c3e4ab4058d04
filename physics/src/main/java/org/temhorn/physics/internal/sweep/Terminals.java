package org.temhorn.physics.internal.sweep;

import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.internal.patch.Mesh;
import org.temhorn.physics.internal.patch.Port;

/** Turns a solution of M x = V into what the port sees. */
final class Terminals {
  private Terminals() {}

  /** The current for 1 V, over the solution. */
  static Complex current(double wavenumber) {
    return new Complex(0, -4 * Math.PI * wavenumber / FreeSpace.IMPEDANCE);
  }

  /** Vᵀ x, for a real V and an x that begins at this unknown. */
  static Complex reaction(double[] excitation, double[] solution, int first) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < excitation.length; i += 2) {
      real += excitation[i] * solution[2 * first + i];
      imaginary += excitation[i] * solution[2 * first + i + 1];
    }
    return new Complex(real, imaginary);
  }

  /** The admittance that a reaction stands for. */
  static Complex admittance(Mesh mesh, double wavenumber, Complex reaction) {
    return current(wavenumber).multiply(reaction).multiply(mesh.symmetry().images());
  }

  /** The same at a port's own terminals, without the inside of its connector. */
  static Complex ownAdmittance(Mesh mesh, double wavenumber, Complex reaction) {
    double inside =
        mesh.port() instanceof Port.Coaxial coax
            ? BodyCavity.susceptance(coax.connector(), wavenumber)
            : 0;
    return admittance(mesh, wavenumber, reaction).subtract(new Complex(0, inside));
  }

  /** A connector's own impedance, or else the one asked for. */
  static double impedance(Mesh mesh, double asked) {
    return mesh.port() instanceof Port.Coaxial ? Connector.IMPEDANCE : asked;
  }
}
