package org.temhorn.formats.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.temhorn.formats.BadInputException;
import org.temhorn.physics.figure.Unit;

/** A value in result.json that knows its place, and names it when the value is not as expected. */
record JsonField(String file, String place, JsonNode node) {
  /** Far beyond any real value in the file's units, and far below overflow. */
  private static final double LARGEST = 1e9;

  JsonField get(String key) {
    return new JsonField(file, place.isEmpty() ? key : place + "." + key, node.path(key));
  }

  List<JsonField> items() {
    require(node.isArray(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(i -> new JsonField(file, place + "[" + i + "]", node.get(i)))
        .toList();
  }

  List<JsonField> items(int count) {
    require(node.isArray() && node.size() == count, "a list of " + count + " values");
    return items();
  }

  double number() {
    require(node.isNumber(), "a number");
    require(Math.abs(node.doubleValue()) < LARGEST, "a number of ordinary size");
    return node.doubleValue();
  }

  double positive() {
    require(number() > 1 / LARGEST, "a positive number");
    return number();
  }

  List<Double> positives() {
    return items().stream().map(JsonField::positive).toList();
  }

  double metres() {
    return Unit.MILLIMETRE.toSi(number());
  }

  boolean flag() {
    require(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  String text() {
    require(node.isTextual(), "text");
    return node.textValue();
  }

  <T> T oneOf(List<T> choices, Function<T, String> key) {
    List<String> keys = choices.stream().map(key).toList();
    require(keys.contains(text()), "one of " + String.join(", ", keys));
    return choices.get(keys.indexOf(text()));
  }

  /** Builds something from this value, and blames this value if that is refused. */
  <T> T build(Supplier<T> builder) {
    try {
      return builder.get();
    } catch (IllegalArgumentException refusal) {
      throw error(String.valueOf(refusal.getMessage()));
    }
  }

  void require(boolean holds, String expected) {
    if (!holds) {
      throw error((node.isMissingNode() ? "missing; expected " : "expected ") + expected);
    }
  }

  BadInputException error(String cause) {
    return new BadInputException(file + ": " + place + ": " + cause);
  }
}
