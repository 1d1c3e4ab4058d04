package org.temhorn.benchmarks.fit;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded draws. {@link Random}'s sequence is the same on every Java. */
final class SeededRandom {
  /** What the numbers are for. A fit repeats only while this order stays. */
  enum Stream {
    HORNS,
    FREQUENCIES,
    TRAINING,
    SPECS
  }

  private final Random random;

  /** An independent sequence for each seed, stream and index. */
  @SuppressWarnings("EnumOrdinal")
  SeededRandom(long seed, Stream stream, long index) {
    long start = new SplittableRandom(seed).nextLong() + stream.ordinal() * 1_000_003L + index;
    random = new Random(new SplittableRandom(start).nextLong());
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Even in the logarithm. */
  double scaleBetween(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double normal() {
    return random.nextGaussian();
  }

  void shuffle(List<?> list) {
    Collections.shuffle(list, random);
  }
}
