package org.temhorn.optimizer.internal.score;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.temhorn.physics.figure.Figure;

/**
 * Compares horns as starts for a polish: by the first cost, plus about what it takes to make up
 * each miss.
 *
 * @param costOfAMiss in steps of the first cost, for one step of a missed limit
 */
public record StartMerit(Scorer scorer, double costOfAMiss) {

  /** By how many steps one horn is better than another, given their readings at their worst. */
  public double lead(double[] one, double[] other) {
    double step = (scorer.step(0, one) + scorer.step(0, other)) / 2;
    return of(other, step) - of(one, step);
  }

  /** The best first. */
  public <T> List<T> ranked(List<T> horns, Function<T, double[]> readings) {
    double step =
        horns.stream()
            .mapToDouble(each -> scorer.step(0, readings.apply(each)))
            .average()
            .orElse(1);
    return horns.stream()
        .sorted(Comparator.comparingDouble(each -> of(readings.apply(each), step)))
        .toList();
  }

  /** The yield is left out, as it only repeats a near miss of another limit. */
  private double of(double[] readings, double step) {
    double missed =
        scorer.bounds().stream()
            .filter(bound -> bound.reading().figure() != Figure.YIELD)
            .mapToDouble(bound -> Math.max(0, -bound.margin(readings[bound.index()])))
            .sum();
    return Term.greatest(scorer.costs().get(0), readings) / step + costOfAMiss * missed;
  }
}
