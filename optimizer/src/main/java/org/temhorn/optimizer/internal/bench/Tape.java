package org.temhorn.optimizer.internal.bench;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Numbers and arrays written one after another, and read back in the same order. */
public final class Tape {
  private double[] numbers;
  private int size;
  private int read;

  public Tape() {
    numbers = new double[64];
  }

  Tape(double[] written) {
    numbers = written;
    size = written.length;
  }

  public Tape add(double number) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = number;
    return this;
  }

  public Tape addAll(double[] array) {
    add(array.length);
    for (double number : array) {
      add(number);
    }
    return this;
  }

  public double next() {
    return numbers[read++];
  }

  public double[] nextArray() {
    int length = (int) next();
    read += length;
    return Arrays.copyOfRange(numbers, read - length, read);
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
