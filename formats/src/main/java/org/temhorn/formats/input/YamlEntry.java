package org.temhorn.formats.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.temhorn.formats.BadInputException;
import org.temhorn.optimizer.spec.Range;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * One value in a YAML file. What cannot be read is noted as a mistake and comes back empty.
 *
 * @param path its keys from the top, joined by dots
 */
record YamlEntry(YamlFile file, String path, int line, Node node) {
  private static final int MOST_ITEMS = 100;
  private static final int LONGEST_NAME = 500;

  static boolean isBlank(Node node) {
    return node instanceof ScalarNode && node.getTag().equals(Tag.NULL);
  }

  /** Whether nothing but a comma lies between two digits, which YAML takes for two values. */
  static boolean splitsNumber(Node left, Node right) {
    return left instanceof ScalarNode before
        && right instanceof ScalarNode after
        && before.isPlain()
        && after.isPlain()
        && after.getStartMark().getIndex() == before.getEndMark().getIndex() + 1
        && !before.getValue().isEmpty()
        && !after.getValue().isEmpty()
        && Character.isDigit(before.getValue().charAt(before.getValue().length() - 1))
        && Character.isDigit(after.getValue().charAt(0));
  }

  /** Whether the value is "none" or "null". A blank is not: it may be a value left unfinished. */
  boolean isNone() {
    return node instanceof ScalarNode scalar && scalar.getValue().matches("(?i)none|null|~");
  }

  boolean isSection() {
    return node instanceof MappingNode;
  }

  YamlSection section(List<String> keys) {
    return new YamlSection(this, keys);
  }

  void complain(String message) {
    file.mistakes().add(line, path, message);
  }

  /** For what is no mistake, but is probably not what the user meant. */
  void warn(String message, Consumer<String> warnings) {
    warnings.accept(file.mistakes().describe(line, path, message));
  }

  void reject(String expected) {
    String found =
        node instanceof ScalarNode scalar
            ? Words.quoted(scalar.getValue())
            : isSection() ? "keys and values" : "a list";
    complain("expected " + expected + ", found " + found);
  }

  /** The items of a list; anything else is a list of one. */
  List<YamlEntry> items() {
    if (!(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    if (list.getValue().size() > MOST_ITEMS) {
      complain("expected at most " + MOST_ITEMS + " items, found " + list.getValue().size());
      return List.of();
    }
    return list.getValue().stream()
        .map(item -> new YamlEntry(file, path, item.getStartMark().getLine() + 1, item))
        .toList();
  }

  /** Reads a single value. */
  <T> Optional<T> read(Function<String, T> reader) {
    if (!(node instanceof ScalarNode scalar)) {
      reject("one value");
      return Optional.empty();
    }
    if (!scalar.getTag().startsWith(Tag.PREFIX)) {
      complain("expected a value, found the tag " + Words.quoted(scalar.getTag().getValue()));
      return Optional.empty();
    }
    return attempt(() -> reader.apply(scalar.getValue()));
  }

  Optional<Double> one(QuantityReader quantity) {
    return read(quantity::one);
  }

  /** One value, a range in words, a list of two ends, or {@link RangeKeys}. */
  Optional<Range> range(QuantityReader quantity) {
    if (quantity == QuantityReader.FREQUENCY
        && items().size() > 1
        && items().stream().anyMatch(item -> !(item.node instanceof ScalarNode))) {
      List<Range> bands =
          items().stream().flatMap(item -> item.oneRange(quantity).stream()).toList();
      if (!bands.isEmpty()) {
        complain(SeveralBands.advice(bands));
      }
      return Optional.empty();
    }
    return oneRange(quantity);
  }

  private Optional<Range> oneRange(QuantityReader quantity) {
    if (isSection()) {
      return RangeKeys.read(this, quantity);
    }
    return node instanceof SequenceNode
        ? asText().flatMap(text -> attempt(() -> quantity.range("[" + text + "]")))
        : read(quantity::range);
  }

  Optional<List<Double>> list(QuantityReader quantity) {
    return asText().flatMap(text -> attempt(() -> quantity.list(text)));
  }

  /** Free text, exactly as it was typed. */
  Optional<String> name(Consumer<String> warnings) {
    Optional<String> name = read(plain -> file.asTyped((ScalarNode) node).strip());
    if (name.isPresent() && name.get().length() > LONGEST_NAME) {
      reject("at most " + LONGEST_NAME + " characters");
    }
    if (file.isCodePage() && name.orElse("").chars().anyMatch(c -> c > 127)) {
      String guess =
          "read as Windows-1252; if "
              + Words.quoted(name.orElse(""))
              + " is wrong, save the file as UTF-8";
      warnings.accept(file.mistakes().describe(line, path, guess));
    }
    return name.filter(text -> !text.isEmpty());
  }

  /** A list as the command line would give it, so that one set of rules splits both. */
  private Optional<String> asText() {
    boolean isInline = node instanceof SequenceNode list && list.getFlowStyle() == FlowStyle.FLOW;
    List<YamlEntry> items = items();
    boolean isQuoted =
        items.stream()
            .anyMatch(item -> item.node instanceof ScalarNode scalar && !scalar.isPlain());
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < items.size(); i++) {
      Optional<String> item = items.get(i).read(Function.identity());
      if (item.isEmpty()) {
        return Optional.empty();
      }
      if (i > 0) {
        text.append(
            !isInline || isQuoted
                ? "; "
                : splitsNumber(items.get(i - 1).node, items.get(i).node) ? "," : ", ");
      }
      text.append(item.get());
    }
    return Optional.of(text.toString());
  }

  private <T> Optional<T> attempt(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInputException mistake) {
      complain(String.valueOf(mistake.getMessage()));
      return Optional.empty();
    }
  }
}
