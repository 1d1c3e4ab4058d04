package org.temhorn.optimizer.internal.score;

import java.util.List;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyBeam;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** One raw number that scoring needs: a figure's least or greatest value in a band. */
public record Reading(Figure figure, Band band, Extreme extreme, Probe probe) {

  /** Which end of the values in the band. */
  public enum Extreme {
    LEAST,
    GREATEST;

    /** The direction in which a reading gets worse. */
    public int sign() {
      return this == LEAST ? -1 : 1;
    }
  }

  /** Whether it is a level in decibels that stands in for the figure. */
  public boolean isStandIn() {
    return !(probe instanceof Probe.Value);
  }

  /** Whether it follows from the fields, and so moves with a build error or the cable. */
  public boolean isElectrical() {
    return figure.source() != Figure.Source.GEOMETRY && figure.source() != Figure.Source.BUILD;
  }

  /** NaN if the response has nothing in the band, and for the yield, which needs many. */
  public double of(Geometry geometry, AssemblyResponse response) {
    return switch (figure.source()) {
      case REFLECTION -> ofReflection(response.reflection());
      case BEAM -> ofBeams(response.beams());
      case GEOMETRY -> geometry.size(figure);
      case PHASE -> geometry.across(figure, response, band);
      case BUILD -> Double.NaN;
    };
  }

  /** Of a figure whose source is the beam, at one frequency. */
  double of(AssemblyBeam beam) {
    return probe.of(figure, beam);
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

  private double ofBeams(List<AssemblyBeam> beams) {
    double worst = Double.NEGATIVE_INFINITY;
    for (AssemblyBeam beam : beams) {
      if (band.contains(beam.frequency())) {
        worst = Math.max(worst, extreme.sign() * of(beam));
      }
    }
    return Double.isFinite(worst) ? extreme.sign() * worst : Double.NaN;
  }
}
