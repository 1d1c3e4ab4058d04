package org.temhorn.formats.input;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.text.Typography;
import org.temhorn.optimizer.spec.Range;

/**
 * A parameter and the values that a sweep gives it.
 *
 * @param values in SI units, rising
 */
public record Variation(HornParameter parameter, List<Double> values) {
  /**
   * Reads {@code NAME=RANGE} or {@code NAME=LIST}.
   *
   * @param steps how many evenly spaced values a range gives, both ends included
   */
  public static Variation read(String text, int steps) {
    int sign = text.indexOf('=');
    if (sign < 0) {
      throw new BadInputException(
          "expected NAME=VALUES, as in flare_angle=20-80deg, found " + Words.quoted(text));
    }
    HornParameter parameter =
        Words.choose(
            Typography.plain(text.substring(0, sign)),
            List.of(HornParameter.values()),
            HornParameter::key);
    String values = text.substring(sign + 1);
    Stream<Double> found =
        QuantityReader.isRange(values)
            ? evenly(parameter.quantity().range(values), steps)
            : parameter.quantity().list(values).stream();
    return new Variation(parameter, found.sorted().distinct().toList());
  }

  private static Stream<Double> evenly(Range range, int steps) {
    return IntStream.range(0, steps)
        .mapToObj(i -> range.low() + (range.high() - range.low()) * i / (steps - 1));
  }
}
