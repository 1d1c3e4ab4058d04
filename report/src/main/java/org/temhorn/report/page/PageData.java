package org.temhorn.report.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.Band;

/**
 * One JSON object for a page's scripts or for a file, in the units that people read. A number that
 * is not finite becomes null.
 */
public final class PageData {
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
  private static final int GIGAHERTZ_DECIMALS = 6;

  private final StringWriter text = new StringWriter();
  private final JsonGenerator json;

  private interface JsonWrite {
    void write() throws IOException;
  }

  public PageData() {
    try {
      json = JSON.createGenerator(text);
      json.writeStartObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Names the value that follows. */
  public PageData key(String name) {
    return run(() -> json.writeFieldName(name));
  }

  public PageData text(String value) {
    return run(() -> json.writeString(value));
  }

  public PageData texts(List<String> values) {
    return list(values, this::text);
  }

  public PageData flag(boolean value) {
    return run(() -> json.writeBoolean(value));
  }

  public PageData count(long value) {
    return run(() -> json.writeNumber(value));
  }

  public PageData number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return run(json::writeNull);
    }
    double scale = Math.pow(10, decimals);
    return run(() -> json.writeNumber(Math.rint(value * scale) / scale));
  }

  public PageData gigahertz(double frequency) {
    return number(frequency / 1e9, GIGAHERTZ_DECIMALS);
  }

  /** As [low, high] in gigahertz. */
  public PageData band(Band band) {
    return list(List.of(band.low(), band.high()), this::gigahertz);
  }

  /** A figure's SI value, or a change in it. */
  public PageData figure(Figure figure, double value) {
    return number(figure.unit().fromSi(value), 4);
  }

  public PageData object(Runnable fields) {
    run(json::writeStartObject);
    fields.run();
    return run(json::writeEndObject);
  }

  public <T> PageData list(List<T> items, Consumer<T> writer) {
    return series(items.size(), i -> writer.accept(items.get(i)));
  }

  public <T> PageData objects(List<T> items, Consumer<T> fields) {
    return list(items, item -> object(() -> fields.accept(item)));
  }

  public PageData series(int size, IntConsumer writer) {
    run(json::writeStartArray);
    for (int i = 0; i < size; i++) {
      writer.accept(i);
    }
    return run(json::writeEndArray);
  }

  /** Inserts the JSON text that another instance has finished. */
  public PageData embed(String finished) {
    return run(() -> json.writeRawValue(finished));
  }

  /** The JSON text. It holds no "&lt;", so no string can end the element that carries it. */
  public String finish() {
    run(json::writeEndObject).run(json::close);
    return text.toString().replace("<", "\\u003c");
  }

  private PageData run(JsonWrite action) {
    try {
      action.write();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
