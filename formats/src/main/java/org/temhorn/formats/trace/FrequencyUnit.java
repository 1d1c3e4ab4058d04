package org.temhorn.formats.trace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.temhorn.physics.response.Band;

/** The unit of frequencies that a file gives without one. */
final class FrequencyUnit {
  /** In any larger unit, a frequency above this would lie beyond 100 GHz. */
  static final double SURELY_HERTZ = 1e8;

  /** In hertz: the top of a coaxial network analyser's range. */
  private static final double HIGHEST = 110e9;

  private static final List<String> NAMES = List.of("Hz", "kHz", "MHz", "GHz");

  private FrequencyUnit() {}

  /** The largest that an analyser could have swept, unless only another reaches into the band. */
  static String likeliest(double[] values, Optional<Band> band) {
    double low = StatUtils.min(values);
    double high = StatUtils.max(values);
    List<Integer> possible =
        Stream.of(3, 2, 1, 0).filter(i -> i == 0 || high * hertz(i) <= HIGHEST).toList();
    return NAMES.get(
        Stream.concat(possible.stream(), Stream.of(3))
            .filter(
                i ->
                    band.isPresent()
                        && low * hertz(i) <= band.get().high()
                        && high * hertz(i) >= band.get().low())
            .findFirst()
            .orElse(possible.get(0)));
  }

  private static double hertz(int unit) {
    return Math.pow(1000, unit);
  }
}
