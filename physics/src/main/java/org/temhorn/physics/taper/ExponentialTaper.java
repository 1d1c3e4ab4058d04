package org.temhorn.physics.taper;

import java.util.List;
import org.temhorn.physics.geometry.Station;

/**
 * An impedance that grows by the same factor in each step along z.
 *
 * @param gapRate the gap grows as exp(gapRate · z / length); 0 is straight
 */
public record ExponentialTaper(double gapRate, double endImpedance) implements Taper {
  @Override
  public TaperFamily family() {
    return TaperFamily.EXPONENTIAL;
  }

  @Override
  public List<Station> flare(Station throat, double length, double apertureGap) {
    return CurvedFlare.byLaw(throat, length, apertureGap, gapRate, endImpedance, along -> along);
  }
}
