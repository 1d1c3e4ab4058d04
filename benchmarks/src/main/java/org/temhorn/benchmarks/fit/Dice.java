package org.temhorn.benchmarks.fit;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded draws. {@link Random}'s sequence is the same on every Java. */
final class Dice {
  private final Random random;

  /** An independent stream for each pair of numbers. */
  Dice(long stream, long index) {
    random = new Random(new SplittableRandom(stream * 1_000_003 + index).nextLong());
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
