package org.temhorn.optimizer.internal.score;

import java.util.OptionalDouble;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;

/** What a reading takes from one beam. */
public sealed interface Probe {

  /** The figure itself. */
  Probe FIGURE = new Value(OptionalDouble.empty());

  double of(Figure figure, AssemblyBeam beam);

  /** The figure itself, at the place that the field and the off-axis level need. */
  record Value(OptionalDouble place) implements Probe {
    static Value at(OptionalDouble distance, OptionalDouble beyond) {
      return new Value(distance.isPresent() ? distance : beyond);
    }

    @Override
    public double of(Figure figure, AssemblyBeam beam) {
      return place.isPresent() ? figure.of(beam, place.getAsDouble()) : figure.of(beam);
    }
  }

  /**
   * Stands in for a beamwidth, which can jump: the level at which the beam is this wide, in dB
   * above half power. It is positive exactly when the beamwidth is greater.
   */
  record LevelAtWidth(double width) implements Probe {
    @Override
    public double of(Figure figure, AssemblyBeam beam) {
      return Beamwidths.levelAboveHalfPower(Beamwidths.cut(figure, beam.beam()), width);
    }
  }

  /** In dB, positive if half a decibel could carry the beamwidth far, and beyond this limit. */
  record Shoulder(Limit limit) implements Probe {
    @Override
    public double of(Figure figure, AssemblyBeam beam) {
      return Beamwidths.shoulder(Beamwidths.cut(figure, beam.beam()), limit);
    }
  }
}
