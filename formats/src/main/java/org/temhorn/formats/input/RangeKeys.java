package org.temhorn.formats.input;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.temhorn.optimizer.spec.Range;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** A range as keys and values: by its ends, or as an analyser has it, by its centre and span. */
final class RangeKeys {
  private static final List<String> LOW =
      List.of("min", "start", "from", "low", "lower", "f_min", "f_low", "f_start");
  private static final List<String> HIGH =
      List.of("max", "stop", "to", "high", "upper", "end", "f_max", "f_high", "f_stop");
  private static final List<String> CENTRE = List.of("center", "centre");
  private static final List<String> SPAN = List.of("span", "bandwidth");

  private RangeKeys() {}

  /** Empty after a mistake. */
  static Optional<Range> read(YamlEntry entry, QuantityReader quantity) {
    String centre = spelling(entry, CENTRE);
    String span = spelling(entry, SPAN);
    if (has(entry, centre) || has(entry, span)) {
      YamlSection keys = entry.section(List.of(centre, span));
      Optional<String> middle =
          keys.require(centre, "the middle of the range")
              .flatMap(value -> value.read(text -> text));
      return keys.require(span, "the whole width of the range")
          .flatMap(
              value ->
                  middle.flatMap(known -> value.read(width -> quantity.about(known, width, 0.5))));
    }
    String lowKey = spelling(entry, LOW);
    String highKey = spelling(entry, HIGH);
    YamlSection ends = entry.section(List.of(lowKey, highKey));
    Optional<Double> low = ends.require(lowKey, "the low end").flatMap(end -> end.one(quantity));
    Optional<Double> high = ends.require(highKey, "the high end").flatMap(end -> end.one(quantity));
    if (low.isPresent() && high.isPresent() && low.get() > high.get()) {
      entry.complain(
          "the range is reversed; expected %s to be no more than %s".formatted(lowKey, highKey));
      return Optional.empty();
    }
    return low.flatMap(from -> high.map(to -> new Range(from, to)));
  }

  /** The one that the file uses, or else the usual one. */
  private static String spelling(YamlEntry entry, List<String> spellings) {
    return spellings.stream().filter(key -> has(entry, key)).findFirst().orElse(spellings.get(0));
  }

  private static boolean has(YamlEntry entry, String key) {
    return ((MappingNode) entry.node())
        .getValue().stream()
            .anyMatch(
                pair ->
                    pair.getKeyNode() instanceof ScalarNode typed
                        && Words.same(StringUtils.substringBefore(typed.getValue(), ':'), key));
  }
}
