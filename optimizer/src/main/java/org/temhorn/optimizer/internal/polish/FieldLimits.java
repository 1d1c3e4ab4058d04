package org.temhorn.optimizer.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.evaluate.Survey;
import org.temhorn.optimizer.internal.score.Bound;
import org.temhorn.optimizer.internal.score.BuildScatter;
import org.temhorn.optimizer.internal.score.Curves;
import org.temhorn.optimizer.internal.score.Findings;
import org.temhorn.optimizer.internal.score.Reading;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.score.Term;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.sqp.Functions;
import org.temhorn.optimizer.internal.sqp.MinimaxProblem;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.response.AssemblyResponse;
import org.temhorn.physics.response.Sampling;

/**
 * A polish's costly functions, in steps: one for each frequency, direction and cable of each
 * electrical condition and cost. They are read from the coarse mesh, shifted to agree with the
 * survey of the horn that the round starts from, and each allows for the solver's error and for the
 * scatter of built horns.
 */
final class FieldLimits {
  /** In steps. A longer cable is solved at every step if it brings a beam this near to a limit. */
  private static final double NEAR_ITS_LIMIT = 0.45;

  /**
   * A yield is aimed this share of the way from its limit to 100%, as another solver finds a few
   * points more or less.
   */
  private static final double SPARE_YIELD = 0.15;

  /**
   * In dB. Less ringing is a cancellation of echoes that neither another solver nor a workshop will
   * repeat.
   */
  private static final double LEAST_RINGING = -48;

  /** A step of |S11| is at least this much, or a polish would chase the mesh's error. */
  private static final double LEAST_STEP_OF_S11 = 0.012;

  /** So far from every limit, all built horns pass. */
  private static final double AMPLE_DEVIATIONS = 4;

  /** The steps of yield that one standard deviation gains, about. */
  private static final double STEPS_PER_DEVIATION = 0.5;

  /**
   * One function: offset + rate × the quantity at a place + scatter × the round's first gap over
   * the gap.
   *
   * @param cable an index among those that are followed; 0 is the modelled one
   */
  private record Row(
      int group,
      int cable,
      Curves.Span span,
      int place,
      double rate,
      double offset,
      double scatter) {}

  private final Scorer scorer;
  private final Groups groups;
  private final Survey survey;
  private final Curves curves;
  private final BuildScatter scatter;
  private final double firstGap;

  /** The first horn's vector with each cable, the modelled one first. */
  private final List<double[]> vectors;

  private final List<Integer> followed = new ArrayList<>(List.of(0));

  /**
   * For each followed cable, what the polish's own solution of the first horn has more than its
   * survey.
   */
  private final List<double[]> shifts = new ArrayList<>();

  private final List<Row> rows = new ArrayList<>();

  FieldLimits(Scorer scorer, Goal goal, Geometry geometry, Survey survey, Sampling sampling) {
    this.scorer = scorer;
    this.survey = survey;
    groups = new Groups(scorer);
    curves =
        new Curves(
            scorer, sampling, geometry, survey.response(), survey.findings().readings(), true);
    scatter = survey.built().scatter(curves, scorer.electricalBounds());
    firstGap = PlateRows.throatGap(geometry.assembly());
    List<double[]> coarse =
        survey.cables().stream().map(response -> curves.vector(geometry, response)).toList();
    vectors =
        coarse.isEmpty()
            ? List.of(curves.centre())
            : coarse.stream()
                .map(
                    each ->
                        MathArrays.ebeAdd(
                            curves.centre(), MathArrays.ebeSubtract(each, coarse.get(0))))
                .toList();
    IntStream.range(1, vectors.size())
        .filter(cable -> goal.followsCables() && isNearALimit(vectors.get(cable)))
        .forEach(followed::add);
    double deviations = deviationsFor(0);
    scatter.bounded().stream()
        .collect(
            Collectors.groupingBy(
                BuildScatter.Bounded::bound, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (bound, quantities) -> addCondition(bound, quantities, deviations, goal.slack(bound)));
    addCost(goal.cost(), MinimaxProblem.OBJECTIVE, 0);
    if (goal.cost() > 0) {
      addCost(0, groups.cap(), goal.giveUp());
    }
  }

  /** The cables that each step solves, as indices into the modelled one and the longer ones. */
  List<Integer> followedCables() {
    return followed;
  }

  /**
   * Must be called once, with the polish's own solutions of the first horn with each followed
   * cable.
   */
  void calibrate(Geometry geometry, List<AssemblyResponse> responses) {
    for (int cable = 0; cable < followed.size(); cable++) {
      shifts.add(
          MathArrays.ebeSubtract(
              curves.vector(geometry, responses.get(cable)), vectors.get(followed.get(cable))));
    }
  }

  Curves curves() {
    return curves;
  }

  /** The change in a cost that one unit of its functions stands for. */
  double stepOfCost(int cost) {
    double usual = scorer.step(cost, survey.findings().readings());
    Term first = scorer.costs().get(cost).get(0);
    boolean isMatch =
        scorer.readings().get(first.index()).figure().source() == Figure.Source.REFLECTION
            && curves.span(first.index()).isComplex();
    return isMatch ? Math.max(usual, LEAST_STEP_OF_S11 * slope(first)) : usual;
  }

  /**
   * @param responses on the coarse mesh, with each followed cable
   */
  Functions at(Geometry geometry, List<AssemblyResponse> responses) {
    List<double[]> found =
        IntStream.range(0, responses.size())
            .mapToObj(
                cable ->
                    MathArrays.ebeSubtract(
                        curves.vector(geometry, responses.get(cable)), shifts.get(cable)))
            .toList();
    double narrowing = firstGap / PlateRows.throatGap(geometry.assembly());
    Functions.Builder functions = new Functions.Builder();
    for (Row row : rows) {
      double[] vector = found.get(row.cable());
      double offset = row.offset() + row.scatter() * narrowing;
      if (row.span().isComplex()) {
        functions.addModulus(
            row.group(),
            offset,
            row.rate() * vector[row.place()],
            row.rate() * vector[row.place() + 1]);
      } else {
        functions.add(row.group(), offset + row.rate() * vector[row.place()]);
      }
    }
    return functions.build();
  }

  /**
   * For one followed cable, by frequency: how near the beam is to binding, in steps. One that has
   * just bound gets a little more.
   */
  Map<Double, Double> urgency(int cable, Functions values, BitSet binding) {
    double objective = values.greatest(groups.rules())[MinimaxProblem.OBJECTIVE];
    Map<Double, Double> urgency = new TreeMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.cable() == cable && row.span().readsBeams()) {
        double level = row.group() == MinimaxProblem.OBJECTIVE ? objective : 0;
        urgency.merge(
            row.span().frequency(row.place()),
            values.value(i) - level + (binding.get(i) ? 0.2 : 0),
            Math::max);
      }
    }
    return urgency;
  }

  /** By how many steps each group gives, if the yield's limit is lower by so much. */
  double[] easingOfYield(double share) {
    double fewer = deviationsFor(0) - deviationsFor(share);
    double[] easing = new double[groups.weights().length];
    double[] worst = new double[easing.length];
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    double deviations = deviationsFor(0);
    for (BuildScatter.Bounded each : scatter.bounded()) {
      int group = groups.of(each.bound());
      double level =
          each.steps()
              * (each.span().size(vectors.get(0), each.place())
                  + deviations * each.deviation()
                  - each.threshold());
      if (level > worst[group]) {
        worst[group] = level;
        easing[group] = level > -NEAR_ITS_LIMIT / 4 ? fewer * each.deviation() * each.steps() : 0;
      }
    }
    return easing;
  }

  private double deviationsFor(double easing) {
    double least =
        scorer.bounds().stream()
            .filter(
                bound ->
                    bound.reading().figure() == Figure.YIELD
                        && bound.reading().extreme() == Reading.Extreme.LEAST)
            .mapToDouble(bound -> bound.limit() - easing)
            .max()
            .orElse(0);
    return least > 0 ? scatter.deviationsFor(least + SPARE_YIELD * (1 - least)) : 0;
  }

  private boolean isNearALimit(double[] vector) {
    return scatter.bounded().stream()
        .filter(each -> each.span().readsBeams())
        .anyMatch(
            each ->
                each.steps() * (each.span().size(vector, each.place()) - each.threshold())
                    > -NEAR_ITS_LIMIT);
  }

  private void addCondition(
      Bound bound, List<BuildScatter.Bounded> quantities, double deviations, double slack) {
    Curves.Span span = quantities.get(0).span();
    double rate = quantities.get(0).steps();
    double threshold = quantities.get(0).threshold();
    Findings findings = survey.findings();
    double error =
        threshold
            - span.threshold(
                bound.limit()
                    - bound.reading().extreme().sign() * findings.errors()[bound.index()]);
    double longest = vectors.stream().skip(1).mapToDouble(span::greatest).max().orElse(0);
    double cableError =
        error
            + findings
                .cable()
                .map(cable -> span.unseen(cable.readings()[bound.index()], longest))
                .orElse(0.0);
    double offset = slack - rate * threshold;
    int group = groups.of(bound);
    for (BuildScatter.Bounded each : quantities) {
      double allowance = error;
      for (int cable = 1; cable < vectors.size(); cable++) {
        double loss =
            span.size(vectors.get(cable), each.place()) - span.size(vectors.get(0), each.place());
        allowance = followed.contains(cable) ? allowance : Math.max(allowance, loss + cableError);
      }
      double built = deviations * each.deviation();
      // A gap's tolerance moves S11 in inverse proportion to the gap, which the polish must know.
      boolean goesWithGap = built > allowance && !span.readsBeams();
      rows.add(
          new Row(
              group,
              0,
              span,
              each.place(),
              rate,
              offset + (goesWithGap ? 0 : rate * Math.max(built, allowance)),
              goesWithGap ? rate * built : 0));
    }
    for (int cable = 1; cable < followed.size(); cable++) {
      for (int place : span.places()) {
        rows.add(new Row(group, cable, span, place, rate, offset + rate * cableError, 0));
      }
    }
  }

  /** In steps from its present value, less an allowance. A size is left to the cheap functions. */
  private void addCost(int cost, int group, double allowed) {
    List<Term> terms = scorer.costs().get(cost);
    if (scorer.isYield(terms.get(0))) {
      addYield(group, allowed);
    } else if (!scorer.isSize(cost)) {
      double step = stepOfCost(cost);
      double now =
          terms.stream().mapToDouble(term -> badness(term, greatest(term))).max().orElseThrow();
      terms.forEach(term -> addTerm(term, group, step, now, allowed));
    }
  }

  /** The term is taken as linear in the greatest of its quantities. */
  private void addTerm(Term term, int group, double step, double now, double allowed) {
    Curves.Span span = curves.span(term.index());
    double greatest = greatest(term);
    double rate = slope(term) / step;
    double offset = (badness(term, greatest) - now) / step - rate * greatest - allowed;
    for (int place : span.places()) {
      rows.add(new Row(group, 0, span, place, rate, offset, 0));
    }
    if (group == MinimaxProblem.OBJECTIVE
        && scorer.readings().get(term.index()).figure() == Figure.RINGING) {
      rows.add(
          new Row(
              group,
              0,
              span,
              span.places()[0],
              0,
              offset + rate * span.threshold(LEAST_RINGING),
              0));
    }
  }

  /**
   * The yield grows with the least distance of any quantity from its limit, in standard deviations.
   */
  private void addYield(int group, double allowed) {
    double now =
        scatter.bounded().stream()
            .mapToDouble(
                each ->
                    (each.span().size(vectors.get(0), each.place()) - each.threshold())
                        / each.deviation())
            .reduce(-AMPLE_DEVIATIONS, Math::max);
    double offset = -STEPS_PER_DEVIATION * now - allowed;
    for (BuildScatter.Bounded each : scatter.bounded()) {
      double rate = STEPS_PER_DEVIATION / each.deviation();
      rows.add(
          new Row(group, 0, each.span(), each.place(), rate, offset - rate * each.threshold(), 0));
    }
    scatter.bounded().stream()
        .findFirst()
        .ifPresent(
            any ->
                rows.add(
                    new Row(
                        group,
                        0,
                        any.span(),
                        any.place(),
                        0,
                        offset - STEPS_PER_DEVIATION * AMPLE_DEVIATIONS,
                        0)));
  }

  /** Of a term's badness, by its greatest quantity. */
  private double slope(Term term) {
    double greatest = greatest(term);
    double nudge = 1e-4 * Math.abs(greatest) + 1e-15;
    return (badness(term, greatest) - badness(term, greatest - nudge)) / nudge;
  }

  private double greatest(Term term) {
    return curves.span(term.index()).greatest(vectors.get(0));
  }

  private double badness(Term term, double greatest) {
    return term.badness().applyAsDouble(curves.span(term.index()).reading(greatest));
  }
}
