package org.temhorn.report.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** |S11| between the samples of a prediction or a measurement. */
public record MagnitudeCurve(Reflection reflection) {
  public Band band() {
    return new Band(reflection.frequency(0), reflection.frequency(reflection.size() - 1));
  }

  /** The frequencies that both cover, if any. */
  public Optional<Band> overlap(Band other) {
    double low = Math.max(band().low(), other.low());
    double high = Math.min(band().high(), other.high());
    return low <= high ? Optional.of(new Band(low, high)) : Optional.empty();
  }

  /** Straight between samples, and NaN beyond them. */
  double magnitudeAt(double frequency) {
    if (!band().contains(frequency)) {
      return Double.NaN;
    }
    int before = 0;
    int after = reflection.size() - 1;
    while (after - before > 1) {
      int middle = (before + after) >>> 1;
      if (reflection.frequency(middle) <= frequency) {
        before = middle;
      } else {
        after = middle;
      }
    }
    double span = reflection.frequency(after) - reflection.frequency(before);
    double part = span == 0 ? 0 : (frequency - reflection.frequency(before)) / span;
    return (1 - part) * reflection.magnitude(before) + part * reflection.magnitude(after);
  }

  /** The magnitudes in a band that the curve covers, with samples added at the band's ends. */
  Reflection within(Band band) {
    double[] frequencies =
        DoubleStream.concat(
                DoubleStream.of(band.low(), band.high()),
                Arrays.stream(frequenciesWithin(band))
                    .filter(f -> band.low() < f && f < band.high()))
            .sorted()
            .distinct()
            .toArray();
    float[] magnitudes = new float[frequencies.length];
    for (int i = 0; i < magnitudes.length; i++) {
      magnitudes[i] = (float) magnitudeAt(frequencies[i]);
    }
    return new Reflection(frequencies, magnitudes, new float[magnitudes.length]);
  }

  /** The index of the largest |S11|. */
  static int indexOfWorst(Reflection reflection) {
    return IntStream.range(0, reflection.size())
        .boxed()
        .max(Comparator.comparingDouble(reflection::magnitude))
        .orElseThrow();
  }

  /** Of |S11|, at the samples of the coarser trace, so that only the finer is interpolated. */
  double rmsDifference(MagnitudeCurve other, Band shared) {
    double[] mine = frequenciesWithin(shared);
    double[] theirs = other.frequenciesWithin(shared);
    double[] samples =
        Stream.of(mine, theirs)
            .filter(frequencies -> frequencies.length > 1)
            .min(
                Comparator.<double[]>comparingInt(each -> each.length)
                    .thenComparing(Arrays::compare))
            .orElse(new double[] {shared.low(), shared.high()});
    return Math.sqrt(
        Arrays.stream(samples)
            .map(frequency -> Math.pow(magnitudeAt(frequency) - other.magnitudeAt(frequency), 2))
            .average()
            .orElseThrow());
  }

  private double[] frequenciesWithin(Band band) {
    return IntStream.range(0, reflection.size())
        .mapToDouble(reflection::frequency)
        .filter(band::contains)
        .toArray();
  }
}
