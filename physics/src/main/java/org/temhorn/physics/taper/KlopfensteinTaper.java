package org.temhorn.physics.taper;

import java.util.List;
import org.temhorn.physics.geometry.Station;

/**
 * The equal-ripple taper (Klopfenstein, Proc. IRE 44(1), 1956, doi:10.1109/JRPROC.1956.274847). Its
 * step at the throat becomes a ramp over the first facet; its step at the far end is left to the
 * aperture.
 *
 * @param gapRate the gap grows as exp(gapRate · z / length); 0 is straight
 * @param shape Klopfenstein's A: the ripple is 1 / cosh A of the bare step's reflection
 */
public record KlopfensteinTaper(double gapRate, double endImpedance, double shape)
    implements Taper {
  @Override
  public TaperFamily family() {
    return TaperFamily.KLOPFENSTEIN;
  }

  @Override
  public List<Station> flare(Station throat, double length, double apertureGap) {
    double weight = shape * shape / Math.cosh(shape) / 4;
    return CurvedFlare.byLaw(
        throat,
        length,
        apertureGap,
        gapRate,
        endImpedance,
        along -> 0.5 + weight * BesselIntegral.of(1, shape, 2 * along - 1));
  }
}
