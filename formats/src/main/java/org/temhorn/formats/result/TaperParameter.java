package org.temhorn.formats.result;

import java.util.List;
import java.util.stream.Stream;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;

/**
 * One of a taper's parameters, under its key in a horn file.
 *
 * @param unit of the values; empty for plain numbers
 * @param isList false if there is always one value
 */
public record TaperParameter(String key, String unit, List<Double> values, boolean isList) {
  public static List<TaperParameter> of(Taper taper) {
    if (taper instanceof LinearTaper linear) {
      return List.of(
          single("aperture_width", "mm", Unit.MILLIMETRE.fromSi(linear.apertureWidth())));
    }
    if (taper instanceof ExponentialTaper law) {
      return law(law.gapRate(), law.endImpedance());
    }
    if (taper instanceof KlopfensteinTaper law) {
      return law(law.gapRate(), law.endImpedance(), law.shape());
    }
    if (taper instanceof HeckenTaper law) {
      return law(law.gapRate(), law.endImpedance(), law.shape());
    }
    SplineTaper spline = (SplineTaper) taper;
    return List.of(
        new TaperParameter("gap_slopes", "", spline.gapSlopes(), true),
        new TaperParameter("impedances", "ohm", spline.impedances(), true));
  }

  /** The key with its unit, as in {@code end_impedance_ohm}. */
  public String column() {
    return unit.isEmpty() ? key : key + "_" + unit;
  }

  private static List<TaperParameter> law(double gapRate, double endImpedance) {
    return List.of(single("gap_rate", "", gapRate), single("end_impedance", "ohm", endImpedance));
  }

  private static List<TaperParameter> law(double gapRate, double endImpedance, double shape) {
    return Stream.concat(law(gapRate, endImpedance).stream(), Stream.of(single("shape", "", shape)))
        .toList();
  }

  private static TaperParameter single(String key, String unit, double value) {
    return new TaperParameter(key, unit, List.of(value), false);
  }
}
