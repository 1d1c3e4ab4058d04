package org.temhorn.report.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.response.Band;

/** How finely a band must be sampled, and which of the samples to draw. */
public final class FrequencySteps {
  private static final int POINTS_PER_RIPPLE = 4;

  private FrequencySteps() {}

  /** The points that resolve the ripple from the aperture's echo, whose period is c / 2L. */
  public static long neededFor(Assembly horn, Band band) {
    double period = FreeSpace.LIGHT_SPEED / (2 * horn.upper().pathLength());
    return 1 + (long) Math.ceil(POINTS_PER_RIPPLE * (band.high() - band.low()) / period);
  }

  /** The grid's frequency that differs from this one only by rounding, or else this one. */
  public static double snapped(double frequency, double[] grid) {
    return Arrays.stream(grid).filter(Band.at(frequency)::contains).findFirst().orElse(frequency);
  }

  /** At most so many of the items, evenly spread, with both ends. */
  public static <T> List<T> spread(List<T> all, int most) {
    int count = Math.min(most, all.size());
    return IntStream.range(0, count)
        .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
        .toList();
  }
}
