package org.temhorn.physics.taper;

import java.util.ArrayList;
import java.util.List;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;

/** A horn by its parameters. The flare angle is the full angle between the plates' chords. */
public record HornDesign(Feed feed, double length, double flareAngle, Taper taper) {
  public HornDesign {
    if (!(length > 0 && flareAngle >= 0 && flareAngle < Math.PI)) {
      throw new IllegalArgumentException(
          "a horn needs a positive length and a flare angle below 180 degrees");
    }
  }

  /** Flat plates with a square aperture. */
  public static HornDesign square(Feed feed, double length, double flareAngle) {
    return new HornDesign(
        feed, length, flareAngle, new LinearTaper(apertureGap(feed, length, flareAngle)));
  }

  public double apertureGap() {
    return apertureGap(feed, length, flareAngle);
  }

  public Horn horn() {
    List<Station> stations = new ArrayList<>(feed.stations());
    stations.addAll(taper.flare(feed.throat(), length, apertureGap()));
    return new Horn(stations);
  }

  private static double apertureGap(Feed feed, double length, double flareAngle) {
    return feed.throat().gap() + 2 * length * Math.tan(flareAngle / 2);
  }
}
