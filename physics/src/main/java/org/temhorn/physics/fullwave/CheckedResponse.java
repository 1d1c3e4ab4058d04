package org.temhorn.physics.fullwave;

import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Response;

/**
 * A response with the evidence of its accuracy: the same horn on the next coarser mesh.
 *
 * @param powerImbalance how far radiated and accepted power differ at the top of the band, as a
 *     fraction
 */
public record CheckedResponse(Response response, Response coarser, double powerImbalance) {
  /** The largest estimated error in the complex S11, at any frequency. */
  public double s11Error() {
    return asBuilt().s11Error();
  }

  /** The estimated error in a figure's worst value over a band. */
  public double error(Figure figure, Horn horn, Band band) {
    return asBuilt().error(figure, solved -> figure.worst(horn, solved.patterns(), band));
  }

  private CheckedAssembly asBuilt() {
    return new CheckedAssembly(
        AssemblyResponse.of(response), AssemblyResponse.of(coarser), powerImbalance);
  }
}
