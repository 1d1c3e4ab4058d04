package org.temhorn.physics.internal.sweep;

import org.apache.commons.math3.complex.Complex;
import org.temhorn.physics.internal.galerkin.Expansion;

/**
 * The solution of M x = V at one frequency.
 *
 * @param solvedAt the wavenumber of M, which for a tiny horn is above the frequency's own
 * @param reaction Vᵀ x
 */
@SuppressWarnings("ArrayRecordComponent")
record PortSolution(
    Expansion expansion, double frequency, double solvedAt, double[] unknowns, Complex reaction) {
  static PortSolution of(Expansion expansion, double frequency, double solvedAt, double[] x) {
    return new PortSolution(
        expansion, frequency, solvedAt, x, Terminals.reaction(expansion.excitation(), x, 0));
  }
}
