package org.temhorn.optimizer.internal.score;

import java.util.List;
import java.util.OptionalDouble;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Beam;
import org.temhorn.physics.response.Reflection;
import org.temhorn.physics.response.Response;

/**
 * One raw number that scoring needs from a response: a figure's least or greatest value in a band.
 *
 * @param angle if present, the reading stands in for a beamwidth, which can jump. It is the level
 *     to which the cut has fallen by this angle, in dB above half power: positive exactly when the
 *     beam is more than twice this angle wide.
 */
public record Reading(Figure figure, Band band, Extreme extreme, OptionalDouble angle) {
  /** Which end of the values in the band. */
  public enum Extreme {
    LEAST,
    GREATEST;

    /** The direction in which a reading gets worse. */
    public int sign() {
      return this == LEAST ? -1 : 1;
    }
  }

  /** NaN if the response has nothing in the band. */
  public double of(Horn horn, Response response) {
    return switch (figure.source()) {
      case REFLECTION -> ofReflection(response.reflection());
      case BEAM -> ofBeams(response.beams());
      case GEOMETRY, PHASE, BUILD -> figure.samples(horn, response, band)[0];
    };
  }

  /** Of a figure whose source is the beam, at one frequency. */
  public double of(Beam beam) {
    return angle.isPresent()
        ? Beamwidths.levelAboveHalfPower(Beamwidths.cut(figure, beam), angle.getAsDouble())
        : figure.of(beam);
  }

  /** Both figures are monotone in |S11|, so one logarithm does for the whole band. */
  private double ofReflection(Reflection reflection) {
    int sign = figure.higherIsBetter() ? -extreme.sign() : extreme.sign();
    double worst = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < reflection.size(); i++) {
      if (band.contains(reflection.frequency(i))) {
        worst = Math.max(worst, sign * reflection.magnitude(i));
      }
    }
    return Double.isFinite(worst) ? figure.ofReflection(sign * worst) : Double.NaN;
  }

  private double ofBeams(List<Beam> beams) {
    double worst = Double.NEGATIVE_INFINITY;
    for (Beam beam : beams) {
      if (band.contains(beam.frequency())) {
        worst = Math.max(worst, extreme.sign() * of(beam));
      }
    }
    return Double.isFinite(worst) ? extreme.sign() * worst : Double.NaN;
  }
}
