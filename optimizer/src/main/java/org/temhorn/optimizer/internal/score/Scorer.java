package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.score.Reading.Extreme;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.spec.Aim;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Condition;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;

/**
 * Turns one spec into readings, bounds and costs. It judges in two steps: {@link #measure} takes
 * the raw readings from a response, and {@link #score} turns readings into costs and a violation.
 *
 * <p>There are always two costs at least, so that there is a front to offer. No objective means the
 * widest margin. A lone objective is traded against size, or against the margin if it is a size.
 */
public final class Scorer {

  /** More than any miss of a requirement, so that a buildable horn always wins. */
  private static final double UNBUILDABLE = 1e6;

  /** In steps. Beyond it a search only chases a null that no built horn will have. */
  private static final double AMPLE_MARGIN = 12;

  /** In steps: about how far the usual tolerances move a horn's least margin. */
  private static final double USUAL_SCATTER = 0.15;

  private final AssemblySpec spec;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Bound> bounds = new ArrayList<>();
  private final Map<Condition, List<Bound>> byCondition = new HashMap<>();
  private final List<List<Term>> costs = new ArrayList<>();
  private final Optional<String> tradedAgainst;
  private final int yieldIndex;

  public Scorer(AssemblySpec spec) {
    this.spec = spec;
    spec.conditions().forEach(this::addBounds);
    spec.aims().forEach(aim -> costs.add(cost(readingOf(aim))));
    if (costs.isEmpty()) {
      costs.add(leastMargin());
    }
    if (costs.size() > 1) {
      tradedAgainst = Optional.empty();
    } else if (spec.aims().stream()
        .anyMatch(aim -> aim.objective().figure().source() == Figure.Source.GEOMETRY)) {
      costs.add(leastMargin());
      tradedAgainst = Optional.of(statedElectricalBounds().isEmpty() ? "return_loss" : "margin");
    } else {
      Figure size =
          !spec.search().length().isFixed()
              ? Figure.LENGTH
              : spec.search().flareAngle().isFixed() ? Figure.WIDTH : Figure.HEIGHT;
      costs.add(cost(new Reading(size, spec.band(), Extreme.GREATEST, Probe.FIGURE)));
      tradedAgainst = Optional.of(size.key());
    }
    yieldIndex = readings.stream().map(Reading::figure).toList().indexOf(Figure.YIELD);
  }

  public AssemblySpec spec() {
    return spec;
  }

  /** What {@link #measure} returns, in its order. */
  public List<Reading> readings() {
    return Collections.unmodifiableList(readings);
  }

  /** Each side of each condition. */
  public List<Bound> bounds() {
    return Collections.unmodifiableList(bounds);
  }

  /** Those that a built horn can miss. */
  public List<Bound> electricalBounds() {
    return bounds.stream().filter(bound -> bound.reading().isElectrical()).toList();
  }

  /** Both sides of one condition, without any guard against a shoulder. */
  public List<Bound> boundsOf(Condition condition) {
    return Objects.requireNonNull(byCondition.get(condition));
  }

  /** The second cost, if the spec did not name one. */
  public Optional<String> tradedAgainst() {
    return tradedAgainst;
  }

  /** Each thing to minimize, as the terms of which it is the greatest. */
  public List<List<Term>> costs() {
    return Collections.unmodifiableList(costs);
  }

  /** Whether a cost is a size. */
  public boolean isSize(int cost) {
    return readings.get(costs.get(cost).get(0).index()).figure().source() == Figure.Source.GEOMETRY;
  }

  /** Whether the spec requires or optimizes the yield. */
  public boolean readsYield() {
    return yieldIndex >= 0;
  }

  public boolean isYield(Term term) {
    return readings.get(term.index()).figure() == Figure.YIELD;
  }

  /** The change in a cost that is about as hard to gain as one step of a margin. */
  public double step(int cost, double[] values) {
    Term first = costs.get(cost).get(0);
    double value = values[first.index()];
    double nudge = 1e-3 * Math.abs(value) + 1e-15;
    Bound here = new Bound(readings.get(first.index()), first.index(), value, false);
    double step =
        Math.abs(
            (first.badness().applyAsDouble(value + nudge) - first.of(values))
                / here.margin(value + nudge));
    return step > 0 && Double.isFinite(step) ? step : 1;
  }

  /** One response cannot give the yield, so that reading is {@link #withGuessedYield guessed}. */
  public double[] measure(Geometry geometry, AssemblyResponse response) {
    double[] values = new double[readings.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = readings.get(i).of(geometry, response);
    }
    return withGuessedYield(values);
  }

  /** With the yield that the least margin suggests. It steers a search, and is never reported. */
  public double[] withGuessedYield(double[] values) {
    if (!readsYield()) {
      return values;
    }
    double least = Double.POSITIVE_INFINITY;
    for (Bound bound : bounds) {
      if (bound.reading().isElectrical()) {
        least = Math.min(least, bound.margin(values[bound.index()]));
      }
    }
    return withYield(values, 1 / (1 + Math.exp(-least / USUAL_SCATTER)));
  }

  public double[] withYield(double[] values, double share) {
    double[] known = values.clone();
    for (int i = 0; i < known.length; i++) {
      if (readings.get(i).figure() == Figure.YIELD) {
        known[i] = share;
      }
    }
    return known;
  }

  public Score score(Geometry geometry, double[] values) {
    return score(geometry, values, new double[values.length]);
  }

  /**
   * Scores readings that may be off.
   *
   * @param doubts how much worse each may be: the conditions allow for that, and the costs do not
   */
  public Score score(Geometry geometry, double[] values, double[] doubts) {
    double breach = geometry.breach(spec.guardsShape());
    double violation = breach == 0 ? 0 : UNBUILDABLE * (1 + breach);
    for (Bound bound : bounds) {
      double worst =
          values[bound.index()] + bound.reading().extreme().sign() * doubts[bound.index()];
      violation += Math.max(0, -bound.margin(worst));
    }
    double[] result = new double[costs.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = Term.greatest(costs.get(i), values);
    }
    return new Score(violation, result);
  }

  /** The index of the reading that comes closest to a condition's limit, or goes furthest out. */
  int deciding(Condition condition, double[] values) {
    Limit limit = condition.requirement().limit();
    int least = readings.indexOf(readingOf(condition, Extreme.LEAST));
    int greatest = readings.indexOf(readingOf(condition, Extreme.GREATEST));
    if (limit instanceof Limit.Near) {
      return limit.margin(values[least]) < limit.margin(values[greatest]) ? least : greatest;
    }
    return limit instanceof Limit.AtLeast ? least : greatest;
  }

  int indexOf(Aim aim) {
    return readings.indexOf(readingOf(aim));
  }

  private void addBounds(Condition condition) {
    Requirement requirement = condition.requirement();
    int first = bounds.size();
    addBound(condition, Extreme.LEAST, requirement.limit().low());
    addBound(condition, Extreme.GREATEST, requirement.limit().high());
    byCondition.putIfAbsent(condition, List.copyOf(bounds.subList(first, bounds.size())));
    if (spec.guardsShoulders() && Beamwidths.isBeamwidth(requirement.figure())) {
      Probe probe = new Probe.Shoulder(requirement.limit());
      Reading shoulder =
          new Reading(requirement.figure(), requirement.band(), Extreme.GREATEST, probe);
      bounds.add(new Bound(shoulder, register(shoulder), 0, true));
    }
  }

  private void addBound(Condition condition, Extreme extreme, double limit) {
    if (Double.isInfinite(limit)) {
      return;
    }
    Reading value = readingOf(condition, extreme);
    int index = register(value);
    if (Beamwidths.isBeamwidth(value.figure()) && limit > 0 && limit < 2 * Math.PI) {
      Reading level =
          new Reading(value.figure(), value.band(), extreme, new Probe.LevelAtWidth(limit));
      bounds.add(new Bound(level, register(level), 0, condition.isGuard()));
    } else {
      bounds.add(new Bound(value, index, limit, condition.isGuard()));
    }
  }

  private List<Term> cost(Reading reading) {
    int index = register(reading);
    return List.of(new Term(index, value -> reading.extreme().sign() * value));
  }

  /** Room to spare in a size is worth nothing, so with only sizes required it is the match. */
  private List<Term> leastMargin() {
    List<Bound> electrical = statedElectricalBounds();
    if (electrical.isEmpty()) {
      return cost(new Reading(Figure.RETURN_LOSS, spec.band(), Extreme.LEAST, Probe.FIGURE));
    }
    Term enough = new Term(electrical.get(0).index(), value -> -AMPLE_MARGIN);
    return Stream.concat(electrical.stream().map(Bound::miss), Stream.of(enough)).toList();
  }

  private List<Bound> statedElectricalBounds() {
    return bounds.stream()
        .filter(bound -> bound.reading().isElectrical() && !bound.isGuard())
        .toList();
  }

  private int register(Reading reading) {
    if (!readings.contains(reading)) {
      readings.add(reading);
    }
    return readings.indexOf(reading);
  }

  private static Reading readingOf(Condition condition, Extreme extreme) {
    Requirement requirement = condition.requirement();
    return new Reading(
        requirement.figure(),
        requirement.band(),
        extreme,
        Probe.Value.at(condition.distance(), condition.beyond()));
  }

  private static Reading readingOf(Aim aim) {
    Objective objective = aim.objective();
    boolean maximized = objective.direction() == Objective.Direction.MAXIMIZE;
    return new Reading(
        objective.figure(),
        objective.band(),
        maximized ? Extreme.LEAST : Extreme.GREATEST,
        Probe.Value.at(aim.distance(), aim.beyond()));
  }
}
