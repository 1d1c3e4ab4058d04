package org.temhorn.formats.result;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.temhorn.formats.store.Decimals;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.figure.Unit;
import org.temhorn.physics.response.Band;

/** How result.json spells its values. */
public final class Json {
  /** Drops the noise of unit conversion, and keeps more than any model resolves. */
  private static final int DIGITS = 12;

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  static <T> ArrayNode array(List<T> items, Function<T, JsonNode> spelling) {
    return MAPPER.createArrayNode().addAll(items.stream().map(spelling).toList());
  }

  static ArrayNode texts(List<String> texts) {
    return array(texts, TextNode::valueOf);
  }

  static JsonNode number(double value) {
    return number(value, DIGITS);
  }

  /** JSON has no NaN, so a value that a model cannot predict is null. */
  static JsonNode number(double value, int digits) {
    return Double.isFinite(value)
        ? DecimalNode.valueOf(new BigDecimal(Decimals.significant(value, digits)))
        : NullNode.getInstance();
  }

  static JsonNode number(Unit unit, double si) {
    return number(unit.fromSi(si));
  }

  static JsonNode millimetres(double metres) {
    return number(Unit.MILLIMETRE, metres);
  }

  static ArrayNode range(Unit unit, Range range) {
    return array(List.of(range.low(), range.high()), end -> number(unit, end));
  }

  static ArrayNode gigahertz(Band band) {
    return array(List.of(band.low(), band.high()), hertz -> number(hertz / 1e9));
  }

  public static String text(JsonNode tree) {
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return MAPPER.writer(layout).writeValueAsString(tree) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** JSON marks its own encoding, and the text in it must come back untouched. */
  public static JsonNode read(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return MAPPER.readTree(stream);
    }
  }
}
