package org.temhorn.physics.taper;

import java.util.List;
import org.temhorn.physics.geometry.Station;

/** Flat trapezoidal plates. */
public record LinearTaper(double apertureWidth) implements Taper {
  @Override
  public TaperFamily family() {
    return TaperFamily.LINEAR;
  }

  @Override
  public List<Station> flare(Station throat, double length, double apertureGap) {
    return List.of(new Station(length, apertureGap, apertureWidth));
  }
}
