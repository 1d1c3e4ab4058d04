package org.temhorn.optimizer.internal.evaluate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Values written one after another as numbers, and read back in the same order. An enum's constant
 * is stored by its name's hash, so that new constants leave old checkpoints readable.
 */
public final class NumberBuffer {

  private double[] numbers;
  private int size;
  private int read;

  public NumberBuffer() {
    numbers = new double[64];
  }

  NumberBuffer(double[] written) {
    numbers = written;
    size = written.length;
  }

  public NumberBuffer add(double number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = number;
    return this;
  }

  public NumberBuffer add(Enum<?> constant) {
    return add(constant.name().hashCode());
  }

  <T> NumberBuffer add(Optional<T> value, BiConsumer<T, NumberBuffer> writer) {
    add(value.isPresent() ? 1 : 0);
    value.ifPresent(present -> writer.accept(present, this));
    return this;
  }

  public NumberBuffer addAll(double[] array) {
    add(array.length);
    for (double number : array) {
      add(number);
    }
    return this;
  }

  <K extends Enum<K>> NumberBuffer addAll(Map<K, Double> values) {
    add(values.size());
    values.forEach((key, value) -> add(key).add(value));
    return this;
  }

  NumberBuffer addFloats(int count, IntToDoubleFunction value) {
    return addAll(IntStream.range(0, count).mapToDouble(value).toArray());
  }

  public double next() {
    return numbers[read++];
  }

  public <K extends Enum<K>> K next(Class<K> type) {
    double hash = next();
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.name().hashCode() == hash)
        .findFirst()
        .orElseThrow();
  }

  <T> Optional<T> nextOptional(Function<NumberBuffer, T> reader) {
    return next() == 1 ? Optional.of(reader.apply(this)) : Optional.empty();
  }

  public double[] nextArray() {
    int length = (int) next();
    read += length;
    return Arrays.copyOfRange(numbers, read - length, read);
  }

  <K extends Enum<K>> Map<K, Double> nextMap(Class<K> type) {
    Map<K, Double> values = new EnumMap<>(type);
    for (int left = (int) next(); left > 0; left--) {
      values.put(next(type), next());
    }
    return values;
  }

  float[] nextFloats() {
    float[] values = new float[(int) next()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) next();
    }
    return values;
  }

  double[] toArray() {
    return Arrays.copyOf(numbers, size);
  }

  long digest() {
    long digest = size;
    for (int i = 0; i < size; i++) {
      digest = new SplittableRandom(digest ^ Double.doubleToLongBits(numbers[i])).nextLong();
    }
    return digest;
  }
}
