package org.temhorn.physics.fullwave;

import java.util.stream.IntStream;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/**
 * A response with the evidence of its accuracy. Its difference from the next coarser mesh is the
 * error estimate, which errs on the safe side: the coarser mesh's own error makes most of it.
 *
 * @param powerImbalance how far radiated and accepted power differ at the top of the band, as a
 *     fraction
 */
public record CheckedResponse(Response response, Response coarser, double powerImbalance) {
  /** The largest estimated error in the complex S11, at any frequency. */
  public double s11Error() {
    Reflection fine = response.reflection();
    return IntStream.range(0, fine.size())
        .mapToDouble(i -> fine.s11(i).subtract(coarser.reflection().s11(i)).abs())
        .max()
        .orElse(0);
  }

  /** The estimated error in a figure's worst value over a band. */
  public double error(Figure figure, Horn horn, Band band) {
    double meshError =
        Math.abs(figure.worst(horn, response, band) - figure.worst(horn, coarser, band));
    boolean isGain = figure == Figure.DIRECTIVITY || figure == Figure.REALIZED_GAIN;
    return meshError + (isGain ? Lobes.decibels(1 + powerImbalance) : 0);
  }
}
