package org.temhorn.report.analysis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Reflection;

/** |S11| between the samples of a prediction or a measurement. */
public record Trace(Reflection reflection) {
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

  /** Of |S11|, at the samples of the coarser trace, so that only the finer is interpolated. */
  double rmsDifference(Trace other, Band shared) {
    double[] mine = frequenciesWithin(shared);
    double[] theirs = other.frequenciesWithin(shared);
    boolean isCoarser = theirs.length == 0 || (mine.length > 0 && mine.length <= theirs.length);
    return Math.sqrt(
        Arrays.stream(isCoarser ? mine : theirs)
            .map(frequency -> Math.pow(magnitudeAt(frequency) - other.magnitudeAt(frequency), 2))
            .average()
            .orElse(Double.NaN));
  }

  private double[] frequenciesWithin(Band band) {
    return IntStream.range(0, reflection.size())
        .mapToDouble(reflection::frequency)
        .filter(band::contains)
        .toArray();
  }
}
