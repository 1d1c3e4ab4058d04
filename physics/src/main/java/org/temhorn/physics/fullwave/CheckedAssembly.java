package org.temhorn.physics.fullwave;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.temhorn.physics.figure.ErrorEstimate;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/**
 * The response of a horn as built, with the evidence of its accuracy: the same horn on the next
 * coarser mesh, the connector's included.
 *
 * @param powerImbalance how far radiated plus dissipated power differs from the accepted power at
 *     the top of the band, as a fraction
 */
public record CheckedAssembly(
    AssemblyResponse response, AssemblyResponse coarser, double powerImbalance) {
  /**
   * The largest change in the complex S11 from the coarser mesh, at any frequency. {@link
   * ErrorEstimate#ofReflection} adds what both meshes may miss.
   */
  public double s11Error() {
    Reflection fine = response.reflection();
    return IntStream.range(0, fine.size())
        .mapToDouble(i -> fine.s11(i).subtract(coarser.reflection().s11(i)).abs())
        .max()
        .orElse(0);
  }

  /** The {@link ErrorEstimate} of a figure's worst value over a band. */
  public double error(Figure figure, Assembly assembly, Band band) {
    return error(figure, solved -> figure.worst(assembly, solved, band));
  }

  /** The {@link ErrorEstimate} of any value of a figure that can be read from a response. */
  public double error(Figure figure, ToDoubleFunction<AssemblyResponse> reading) {
    return ErrorEstimate.of(
        figure, reading.applyAsDouble(response), reading.applyAsDouble(coarser), powerImbalance);
  }
}
