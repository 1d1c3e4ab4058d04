package org.temhorn.formats.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.temhorn.formats.BadInputException;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.spec.Range;

/** Shows a user who lists several bands how to ask for them with one. */
final class SeveralBands {
  /** A comma between two digits is a decimal one. */
  private static final Pattern BETWEEN =
      Pattern.compile("(?i) *(?:[;&/]|(?<!e)\\+|,(?!\\d)|(?<!\\d),|\\band\\b) *");

  private SeveralBands() {}

  /**
   * @throws BadInputException if the text lists bands, and not just the two ends of one
   */
  static void refuse(String text) {
    List<String> parts =
        Arrays.stream(BETWEEN.split(text.replaceAll("[\\[\\]]", "")))
            .filter(part -> !part.isBlank())
            .toList();
    boolean joinsBands = text.matches("(?is).*(?:&|hz */|\\.\\d+/|\\band\\b).*");
    if (parts.size() < 2 || !(joinsBands || parts.stream().anyMatch(QuantityReader::isRange))) {
      return;
    }
    String unit = parts.get(parts.size() - 1).replaceFirst("(?s).*\\d", "");
    List<Range> bands = new ArrayList<>();
    for (String part : parts) {
      bands.add(QuantityReader.FREQUENCY.range(part.matches("(?s).*\\d") ? part + unit : part));
    }
    throw new BadInputException(advice(bands));
  }

  static String advice(List<Range> bands) {
    Range whole =
        new Range(
            bands.stream().mapToDouble(Range::low).min().orElseThrow(),
            bands.stream().mapToDouble(Range::high).max().orElseThrow());
    String limits =
        bands.stream()
            .map(band -> "{min: 10 dB, at: " + show(band) + "}")
            .collect(Collectors.joining(", "));
    return ("expected one band, found %d. In a spec, span them with 'band: %s', and give each its"
            + " own limit, as in 'require: {return_loss: [%s]}'")
        .formatted(bands.size(), show(whole), limits);
  }

  private static String show(Range band) {
    String low = Decimals.brief(QuantityReader.FREQUENCY.inUsualUnit(band.low()));
    return (band.low() == band.high() ? "" : low + "-")
        + QuantityReader.FREQUENCY.show(band.high());
  }
}
