package org.temhorn.physics.fullwave;

import org.temhorn.physics.response.AssemblyResponse;

/**
 * The response of a horn as built, with the evidence of its accuracy: the same horn on the next
 * coarser mesh, the connector's included.
 *
 * @param powerImbalance how far radiated plus dissipated power differs from the accepted power at
 *     the top of the band, as a fraction
 */
public record CheckedAssembly(
    AssemblyResponse response, AssemblyResponse coarser, double powerImbalance) {
  /** The largest estimated error in the complex S11, at any frequency. */
  public double s11Error() {
    return new CheckedResponse(response.patterns(), coarser.patterns(), powerImbalance).s11Error();
  }
}
