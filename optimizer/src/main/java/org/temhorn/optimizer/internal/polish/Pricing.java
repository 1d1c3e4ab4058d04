package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.FullWaveEvaluator;
import org.temhorn.optimizer.internal.evaluate.NumberBuffer;
import org.temhorn.optimizer.internal.evaluate.SolvedHorn;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.Probe;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp;
import org.temhorn.optimizer.result.Compliance;
import org.temhorn.optimizer.result.Conflict;
import org.temhorn.optimizer.result.Price;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;

/** What each limit costs a polished horn, from the subproblem at that horn. */
public final class Pricing {
  /** In the metric: about as far as the model's curvature holds. */
  private static final double REACH = 0.25;

  /**
   * In steps of the first cost. A limit that costs less than this for a step of its own does not
   * hold the horn back.
   */
  private static final double LEAST_MULTIPLIER = 0.02;

  /** A yield is counted in whole horns, so its price is taken over so many points. */
  private static final int YIELD_POINTS = 5;

  private final Scorer scorer;
  private final Groups groups;
  private final Polisher polisher;
  private final FullWaveEvaluator evaluator;

  public Pricing(Scorer scorer, Polisher polisher, FullWaveEvaluator evaluator) {
    this.scorer = scorer;
    this.polisher = polisher;
    this.evaluator = evaluator;
    groups = new Groups(scorer);
  }

  /** Of a horn that meets the spec, the dearest first. A spec with no objective has none. */
  public List<Price> prices(Iterate winner) {
    if (scorer.spec().aims().isEmpty()) {
      return List.of();
    }
    List<Price> prices = new ArrayList<>();
    double[] gains =
        perCondition("prices", winner, (problem, sqp) -> gains(winner.horn(), problem, sqp));
    Reading first = scorer.readings().get(scorer.costs().get(0).get(0).index());
    for (int i = 0; i < gains.length; i++) {
      if (gains[i] > 0 && Double.isFinite(gains[i])) {
        prices.add(
            new Price(scorer.spec().conditions().get(i), -first.extreme().sign() * gains[i]));
      }
    }
    return prices.stream()
        .sorted(Comparator.comparingDouble(price -> -Math.abs(price.change())))
        .toList();
  }

  /** Of the horn that comes nearest to a spec which none meets. */
  public List<Conflict> conflicts(Iterate nearest) {
    double[] easings =
        perCondition("conflicts", nearest, (problem, sqp) -> easings(nearest.horn(), sqp));
    List<Compliance> compliance = evaluator.assess(nearest.horn()).candidate().compliance();
    boolean missesAsDrawn =
        compliance.stream()
            .anyMatch(each -> !each.isMet() && figureOf(each.condition()) != Figure.YIELD);
    List<Conflict> conflicts = new ArrayList<>();
    for (int i = 0; i < easings.length; i++) {
      Compliance each = compliance.get(i);
      if (!each.isMet() && !(missesAsDrawn && figureOf(each.condition()) == Figure.YIELD)) {
        conflicts.add(
            new Conflict(
                each.condition(),
                Math.max(easings[i], each.worst().uncertainty() - each.worst().margin()),
                true));
      } else if (easings[i] > 0) {
        conflicts.add(new Conflict(each.condition(), easings[i], false));
      }
    }
    return conflicts;
  }

  private double[] perCondition(
      String name, Iterate at, BiFunction<PolishProblem, TrustRegionSqp, double[]> method) {
    return evaluator
        .task(
            name,
            Polisher.write(at.known(), at.horn().key()),
            solver -> {
              PolishProblem problem = polisher.problem(at.horn(), Goal.FIRST, solver);
              return new NumberBuffer()
                  .addAll(method.apply(problem, Polisher.sqp(problem, at, Goal.FIRST)));
            })
        .map(done -> done.numbers().nextArray())
        .orElse(new double[0]);
  }

  /**
   * In the first cost's own unit. A whole decibel may bring other limits into play, so the
   * subproblem is solved again with it. A millimetre is small enough for the multiplier alone.
   */
  private double[] gains(SolvedHorn horn, PolishProblem problem, TrustRegionSqp sqp) {
    double[] none = new double[problem.weights().length];
    double[] multipliers = sqp.multipliersWithin(REACH);
    double anyway = sqp.promisedGain(none, REACH);
    return scorer.spec().conditions().stream()
        .mapToDouble(
            condition -> {
              boolean isYield = figureOf(condition) == Figure.YIELD;
              double[] easing =
                  isYield
                      ? MathArrays.scale(
                          1.0 / YIELD_POINTS,
                          problem.fields().easingOfYield(YIELD_POINTS * Price.easing(Figure.YIELD)))
                      : easing(horn, condition);
              double linear = MathArrays.linearCombination(easing, multipliers);
              if (linear <= LEAST_MULTIPLIER * Arrays.stream(easing).max().orElseThrow()) {
                return 0;
              }
              return figureOf(condition).source() == Figure.Source.GEOMETRY || isYield
                  ? linear
                  : sqp.promisedGain(easing, REACH) - anyway;
            })
        .map(steps -> steps * problem.stepOfCost(0))
        .toArray();
  }

  /**
   * In each figure's own unit. A limit that is missed must give what it is missed by, the allowance
   * for built horns included. Any other must give enough to buy all of those.
   */
  private double[] easings(SolvedHorn horn, TrustRegionSqp sqp) {
    double[] levels = sqp.levels().orElse(new double[groups.weights().length]);
    double[] multipliers = sqp.multipliersWithin(REACH / 4);
    double missed =
        IntStream.range(1, groups.cap())
            .mapToDouble(group -> multipliers[group] * Math.max(0, levels[group]))
            .sum();
    double heaviest =
        IntStream.range(1, groups.cap())
            .filter(group -> levels[group] > 0)
            .mapToDouble(group -> multipliers[group])
            .max()
            .orElse(0);
    return scorer.spec().conditions().stream()
        .mapToDouble(
            condition -> {
              double[] easing = easing(horn, condition);
              double own =
                  IntStream.range(1, groups.cap())
                      .filter(group -> easing[group] > 0 && levels[group] > Goal.FIRST.slack())
                      .mapToDouble(group -> levels[group] / easing[group])
                      .max()
                      .orElse(0);
              double worth = MathArrays.linearCombination(easing, multipliers);
              boolean binds = worth > 0.1 * heaviest * Arrays.stream(easing).max().orElseThrow();
              return Price.easing(figureOf(condition))
                  * (own > 0 ? own : binds && worth > 0 ? missed / worth : 0);
            })
        .toArray();
  }

  /** By how many steps each group gives when a condition is eased by its unit. */
  private double[] easing(SolvedHorn horn, Condition condition) {
    double[] easing = new double[groups.weights().length];
    Geometry geometry = horn.design().geometry();
    for (Bound bound : scorer.boundsOf(condition)) {
      Reading reading = bound.reading();
      double amount = reading.extreme().sign() * Price.easing(reading.figure());
      if (reading.probe() instanceof Probe.LevelAtWidth level) {
        Reading eased =
            new Reading(
                reading.figure(),
                reading.band(),
                reading.extreme(),
                new Probe.LevelAtWidth(level.width() + amount));
        AssemblyResponse response = horn.response().orElseThrow();
        easing[groups.of(bound)] =
            bound.margin(eased.of(geometry, response))
                - bound.margin(reading.of(geometry, response));
      } else if (reading.figure() != Figure.YIELD) {
        easing[groups.of(bound)] = -bound.margin(bound.limit() + amount);
      }
    }
    return easing;
  }

  private static Figure figureOf(Condition condition) {
    return condition.requirement().figure();
  }
}
