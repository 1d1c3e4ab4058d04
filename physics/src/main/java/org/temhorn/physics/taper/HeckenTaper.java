package org.temhorn.physics.taper;

import java.util.List;
import org.temhorn.physics.geometry.Station;

/**
 * The near-optimum taper without steps (Hecken, IEEE Trans. MTT 20(11), 1972,
 * doi:10.1109/TMTT.1972.1127867).
 *
 * @param gapRate the gap grows as exp(gapRate · z / length); 0 is straight
 * @param shape Hecken's B; 0 gives the exponential taper
 */
public record HeckenTaper(double gapRate, double endImpedance, double shape) implements Taper {
  @Override
  public TaperFamily family() {
    return TaperFamily.HECKEN;
  }

  @Override
  public List<Station> flare(Station throat, double length, double apertureGap) {
    double weight = 0.5 / BesselIntegral.of(0, shape, 1);
    return CurvedFlare.byLaw(
        throat,
        length,
        apertureGap,
        gapRate,
        endImpedance,
        along -> 0.5 + weight * BesselIntegral.of(0, shape, 2 * along - 1));
  }
}
