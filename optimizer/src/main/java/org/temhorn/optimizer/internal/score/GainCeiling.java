package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.figure.Lobes;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.geometry.FreeSpace;

/**
 * A generous estimate of the most gain that a horn of the allowed size can have, to warn of a spec
 * before any search. It adds up three parts, as power ratios: a Huygens source's 3, the aperture's
 * 4πA/λ², and an ordinary end-fire line's 4L/λ.
 */
public final class GainCeiling {
  private static final double HUYGENS_SOURCE = 3;
  private static final double END_FIRE = 4;

  /**
   * Phase error caps what an aperture gives behind a flare of length L. The optimum horn has sides
   * of √(3λL) and √(2λL) and an efficiency of 0.51, which makes this many times L/λ.
   */
  private static final double OPTIMUM_HORN = 0.51 * 4 * Math.PI * Math.sqrt(6);

  /** In dB. Only a limit this far beyond the estimate draws a warning. */
  private static final double FAR = 1;

  private GainCeiling() {}

  /** A sentence for each floor on gain that is far out of reach. */
  public static List<String> warnings(AssemblySpec spec) {
    double length =
        Math.min(spec.search().length().high(), most(spec, Figure.LENGTH, Figure.OVERALL_LENGTH));
    double width = most(spec, Figure.WIDTH, Figure.OVERALL_WIDTH);
    double height = most(spec, Figure.HEIGHT, Figure.OVERALL_HEIGHT);
    boolean hasLens = spec.fabrication().inserts().stream().anyMatch(Optional::isPresent);
    List<String> warnings = new ArrayList<>();
    for (Condition condition : spec.conditions()) {
      Requirement required = condition.requirement();
      double frequency = required.band().low();
      double ceiling = decibels(length, width * height, FreeSpace.wavelength(frequency), hasLens);
      if (required.figure().unit() == Unit.DECIBEL_ISOTROPIC
          && required.limit().low() > ceiling + FAR) {
        warnings.add(
            "%s is out of reach:%s, no horn %s gives more than about %s dBi. Allow a larger horn, lower the limit, or hold it only at higher frequencies with 'at'"
                .formatted(
                    Wording.condition(condition, spec.band()),
                    Wording.at(frequency),
                    size(length, width, height),
                    Math.round(ceiling)));
      }
    }
    return warnings;
  }

  /** In dBi. A lens can undo the phase error. */
  static double decibels(double length, double area, double wavelength, boolean hasLens) {
    double uniform = 4 * Math.PI * area / (wavelength * wavelength);
    double aperture = hasLens ? uniform : Math.min(uniform, OPTIMUM_HORN * length / wavelength);
    return Lobes.decibels(HUYGENS_SOURCE + aperture + END_FIRE * length / wavelength);
  }

  private static String size(double length, double width, double height) {
    String flare = Wording.value(Figure.LENGTH, length) + " long";
    return Double.isFinite(width * height)
        ? flare
            + " with an aperture of "
            + Wording.value(Figure.WIDTH, width)
            + " by "
            + Wording.value(Figure.HEIGHT, height)
        : flare;
  }

  private static double most(AssemblySpec spec, Figure ofPlates, Figure overall) {
    return Stream.of(ofPlates, overall)
        .flatMap(size -> SpecAdvice.stated(spec, size).stream())
        .mapToDouble(each -> each.requirement().limit().high())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
