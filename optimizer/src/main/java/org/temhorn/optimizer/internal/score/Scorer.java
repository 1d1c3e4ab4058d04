package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.temhorn.optimizer.internal.genetic.Score;
import org.temhorn.optimizer.internal.score.Reading.Extreme;
import org.temhorn.optimizer.result.Candidate;
import org.temhorn.optimizer.result.Verdict;
import org.temhorn.optimizer.spec.Limit;
import org.temhorn.optimizer.spec.Objective;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.ModelKind;
import org.temhorn.physics.response.Response;
import org.temhorn.physics.taper.HornDesign;

/**
 * Judges horns against one spec, in two steps with room for a correction between them: {@link
 * #measure} takes the raw readings from a response, and {@link #score} turns readings into costs
 * and a violation.
 *
 * <p>There are always two costs at least, so that there is a front to offer. No objective means the
 * widest margin. A lone objective is traded against size, or against the margin if it is a size.
 */
public final class Scorer {
  /** More than any miss of a requirement, so that a buildable horn always wins. */
  private static final double UNBUILDABLE = 1e6;

  /** In steps. Beyond it a search only chases a null that no built horn will have. */
  private static final double AMPLE_MARGIN = 12;

  private final Spec spec;
  private final List<Reading> readings = new ArrayList<>();
  private final List<Bound> bounds = new ArrayList<>();
  private final List<List<Term>> costs = new ArrayList<>();
  private final Optional<String> tradedAgainst;

  public Scorer(Spec spec) {
    this.spec = spec;
    for (Requirement requirement : spec.requirements()) {
      addBound(requirement, Extreme.LEAST, requirement.limit().low());
      addBound(requirement, Extreme.GREATEST, requirement.limit().high());
    }
    spec.objectives().forEach(objective -> costs.add(cost(readingOf(objective))));
    if (costs.isEmpty()) {
      costs.add(leastMargin());
    }
    if (costs.size() > 1) {
      tradedAgainst = Optional.empty();
    } else if (spec.objectives().stream().anyMatch(objective -> isSize(objective.figure()))) {
      costs.add(leastMargin());
      tradedAgainst = Optional.of(electricalBounds().isEmpty() ? "return_loss" : "margin");
    } else {
      Figure size =
          !spec.search().length().isFixed()
              ? Figure.LENGTH
              : spec.search().flareAngle().isFixed() ? Figure.WIDTH : Figure.HEIGHT;
      costs.add(cost(reading(size, spec.band(), Extreme.GREATEST)));
      tradedAgainst = Optional.of(size.key());
    }
  }

  public Spec spec() {
    return spec;
  }

  /** What {@link #measure} returns, in its order. */
  public List<Reading> readings() {
    return Collections.unmodifiableList(readings);
  }

  /** The second cost, if the spec did not name one. */
  public Optional<String> tradedAgainst() {
    return tradedAgainst;
  }

  /** Each thing to minimize, as the terms of which it is the greatest. */
  public List<List<Term>> costs() {
    return Collections.unmodifiableList(costs);
  }

  /** For each side of each requirement, by how many steps it is missed. */
  public List<Term> misses() {
    return bounds.stream().map(Bound::miss).toList();
  }

  /** The change in a cost that is about as hard to gain as one step of a margin. */
  public double step(int cost, double[] values) {
    Term first = costs.get(cost).get(0);
    double value = values[first.index()];
    double nudge = 1e-3 * Math.abs(value) + 1e-15;
    Bound here = new Bound(readings.get(first.index()), first.index(), value);
    double step =
        Math.abs(
            (first.badness().applyAsDouble(value + nudge) - first.of(values))
                / here.margin(value + nudge));
    return step > 0 && Double.isFinite(step) ? step : 1;
  }

  /** The worst value of every figure over the spec's band, in the figures' order. */
  public double[] figures(Horn horn, Response response) {
    return EnumSet.range(Figure.RETURN_LOSS, Figure.HEIGHT).stream()
        .mapToDouble(
            figure ->
                reading(
                        figure,
                        spec.band(),
                        figure.higherIsBetter() ? Extreme.LEAST : Extreme.GREATEST)
                    .of(horn, response))
        .toArray();
  }

  public double[] measure(Horn horn, Response response) {
    double[] values = new double[readings.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = readings.get(i).of(horn, response);
    }
    return values;
  }

  public Score score(Horn horn, double[] values) {
    return score(horn, values, new double[values.length]);
  }

  /**
   * Scores readings that may be off.
   *
   * @param errors how far each may be off: the requirements allow for that, and the costs do not
   */
  public Score score(Horn horn, double[] values, double[] errors) {
    double buildable = Buildability.margins(horn).least();
    double violation = buildable >= 0 ? 0 : UNBUILDABLE * (1 - buildable);
    for (double margin : margins(values, errors)) {
      violation += Math.max(0, -margin);
    }
    double[] result = new double[costs.size()];
    for (int i = 0; i < result.length; i++) {
      result[i] = Term.greatest(costs.get(i), values);
    }
    return new Score(violation, result);
  }

  /** One scaled margin for each side of each requirement; negative where it is missed. */
  public double[] margins(double[] values, double[] errors) {
    double[] worst = new double[values.length];
    for (int i = 0; i < worst.length; i++) {
      worst[i] = values[i] + readings.get(i).extreme().sign() * errors[i];
    }
    double[] margins = new double[bounds.size()];
    for (int i = 0; i < margins.length; i++) {
      margins[i] = bounds.get(i).margin(worst[bounds.get(i).index()]);
    }
    return margins;
  }

  /** By a model that has no estimate of its error. */
  public Assessed assess(HornDesign design, Response response) {
    return assess(design, response, new double[readings.size()], Optional.empty());
  }

  /**
   * Takes every figure from a response.
   *
   * @param errors the estimated error of each reading
   */
  public Assessed assess(
      HornDesign design, Response response, double[] errors, Optional<Band> unverified) {
    Horn horn = design.horn();
    return assess(
        design,
        figures(horn, response),
        measure(horn, response),
        errors,
        unverified,
        Optional.of(response));
  }

  /** Of a full-wave solution of which only the {@link #figures} and the readings were kept. */
  public Assessed assess(
      HornDesign design,
      double[] figures,
      double[] values,
      double[] errors,
      Optional<Band> unverified) {
    return assess(design, figures, values, errors, unverified, Optional.empty());
  }

  private Assessed assess(
      HornDesign design,
      double[] worst,
      double[] values,
      double[] errors,
      Optional<Band> unverified,
      Optional<Response> response) {
    Horn horn = design.horn();
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    int next = 0;
    for (Figure figure : EnumSet.range(Figure.RETURN_LOSS, Figure.HEIGHT)) {
      figures.put(figure, worst[next++]);
    }
    List<Verdict> verdicts = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Requirement requirement : spec.requirements()) {
      int index = deciding(requirement, values);
      verdicts.add(new Verdict(requirement, values[index], errors[index]));
      response.flatMap(solved -> Beamwidths.shoulder(requirement, solved)).ifPresent(warnings::add);
    }
    Candidate candidate =
        new Candidate(
            design,
            unverified.isPresent()
                ? ModelKind.FAST
                : response.map(Response::model).orElse(ModelKind.FULL_WAVE),
            figures,
            verdicts,
            spec.objectives().stream().map(each -> values[indexOf(readingOf(each))]).toList(),
            unverified,
            warnings.stream().distinct().toList(),
            response);
    return new Assessed(candidate, score(horn, values, errors));
  }

  /** The index of the reading that comes closest to a requirement's limit, or goes furthest out. */
  int deciding(Requirement requirement, double[] values) {
    Limit limit = requirement.limit();
    int least = indexOf(reading(requirement.figure(), requirement.band(), Extreme.LEAST));
    int greatest = indexOf(reading(requirement.figure(), requirement.band(), Extreme.GREATEST));
    if (limit instanceof Limit.Near) {
      return limit.margin(values[least]) < limit.margin(values[greatest]) ? least : greatest;
    }
    return limit instanceof Limit.AtLeast ? least : greatest;
  }

  private void addBound(Requirement requirement, Extreme extreme, double limit) {
    if (Double.isInfinite(limit)) {
      return;
    }
    Figure figure = requirement.figure();
    Reading value = reading(figure, requirement.band(), extreme);
    int index = register(value);
    if (Beamwidths.isBeamwidth(figure) && limit > 0 && limit < 2 * Math.PI) {
      Reading level = new Reading(figure, value.band(), extreme, OptionalDouble.of(limit / 2));
      bounds.add(new Bound(level, register(level), 0));
    } else {
      bounds.add(new Bound(value, index, limit));
    }
  }

  private List<Term> cost(Reading reading) {
    int index = register(reading);
    return List.of(new Term(index, value -> reading.extreme().sign() * value));
  }

  /** Room to spare in a size is worth nothing, so with only sizes required it is the match. */
  private List<Term> leastMargin() {
    List<Bound> electrical = electricalBounds();
    if (electrical.isEmpty()) {
      return cost(reading(Figure.RETURN_LOSS, spec.band(), Extreme.LEAST));
    }
    Term enough = new Term(electrical.get(0).index(), value -> -AMPLE_MARGIN);
    return Stream.concat(electrical.stream().map(Bound::miss), Stream.of(enough)).toList();
  }

  private List<Bound> electricalBounds() {
    return bounds.stream().filter(bound -> !isSize(bound.reading().figure())).toList();
  }

  private static boolean isSize(Figure figure) {
    return figure.source() == Figure.Source.GEOMETRY;
  }

  private int register(Reading reading) {
    if (!readings.contains(reading)) {
      readings.add(reading);
    }
    return indexOf(reading);
  }

  private int indexOf(Reading reading) {
    return readings.indexOf(reading);
  }

  private static Reading readingOf(Objective objective) {
    boolean maximized = objective.direction() == Objective.Direction.MAXIMIZE;
    return reading(
        objective.figure(), objective.band(), maximized ? Extreme.LEAST : Extreme.GREATEST);
  }

  private static Reading reading(Figure figure, Band band, Extreme extreme) {
    return new Reading(figure, band, extreme, OptionalDouble.empty());
  }
}
