package org.temhorn.optimizer.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Fletcher's Sℓ₁QP (Nocedal and Wright, Numerical Optimization, 2nd edition, section 18.5). Each
 * iteration minimizes a convex model of one merit function within a trust region, and the ratio of
 * the real gain to the predicted one decides whether the step is kept and how the region changes.
 */
public final class TrustRegionSqp {
  /** Why a run ended. */
  public enum Status {
    /**
     * The constraints hold, and the model promises less than the tolerance within the test's
     * radius.
     */
    OPTIMAL,
    /** Some constraint is violated, and no nearby point violates less. */
    INFEASIBLE,
    /** The model promises more than any step will give, as where a function is not smooth. */
    STALLED,
    /** The functions or their slopes could not be evaluated at the iterate. */
    FAILED,
    OUT_OF_ITERATIONS
  }

  /** The test of optimality looks this far, however small the trust region has become. */
  private static final double TEST_RADIUS = 0.05;

  private static final double LARGEST_RADIUS = 1;
  private static final int MOST_HALVINGS = 8;
  private static final int MOST_CORRECTIONS = 2;

  /** Of the real gain to the predicted one. Above it the trust region grows. */
  private static final double GOOD_RATIO = 0.6;

  private static final double FIRST_CURVATURE = 1;

  /**
   * A step must win this share of the feasibility that is within its reach (Byrd, Nocedal and
   * Waltz, 2008).
   */
  private static final double SHARE_OF_FEASIBILITY = 0.3;

  private final MinimaxProblem problem;
  private final double tolerance;
  private final Curvature curvature;
  private double[] point;
  private Optional<Functions> values;
  private Merit merit;
  private double radius;
  private double damping = 1;

  /**
   * The costly functions that have bound a step or spoiled a trial since slopes were last taken.
   */
  private final BitSet decisive = new BitSet();

  private double[] multipliers;

  /** Of the iterate; absent until it is needed, as slopes are the costliest part. */
  private @Nullable LocalModel model;

  /** The step that led to the iterate, and the model that it came from. */
  private Optional<Map.Entry<Step, LocalModel>> arrival = Optional.empty();

  /**
   * @param tolerance a gain in the objective that is not worth another step
   */
  public TrustRegionSqp(MinimaxProblem problem, double[] start, WarmStart known, double tolerance) {
    this.problem = problem;
    this.tolerance = tolerance;
    point = start.clone();
    values = problem.cheapNear(point).apply(point).flatMap(exist -> problem.costly(point));
    radius = known.radius();
    RealMatrix estimate = problem.metric().scalarMultiply(FIRST_CURVATURE);
    for (int i = 0; i < known.hessian().length; i++) {
      estimate.setEntry(i / start.length, i % start.length, known.hessian()[i]);
    }
    curvature = new Curvature(problem.metric(), estimate);
    double[] weights = problem.weights().clone();
    multipliers = Arrays.copyOf(known.multipliers(), weights.length);
    for (int group = 1; group < weights.length; group++) {
      weights[group] =
          Math.max(weights[group], Math.min(1.5 * multipliers[group], Merit.HEAVIEST / 10));
    }
    merit = new Merit(weights, tolerance / 500);
  }

  /** Tries at most so many steps. */
  public Status run(int iterations) {
    for (int iteration = 0; iteration < iterations; iteration++) {
      Optional<LocalModel> local = model();
      Optional<Status> end = local.isPresent() ? iterate(local.get()) : Optional.of(Status.FAILED);
      if (end.isPresent()) {
        return end.get();
      }
    }
    return Status.OUT_OF_ITERATIONS;
  }

  public double[] point() {
    return point.clone();
  }

  /** The greatest function of each group at the iterate; empty if the run has failed. */
  public Optional<double[]> levels() {
    return values.flatMap(
        costly ->
            problem
                .cheapNear(point)
                .apply(point)
                .map(cheap -> costly.greatestWith(cheap, multipliers.length)));
  }

  /** Of each group, by the last step: what one unit of its limit costs the objective. */
  public double[] multipliers() {
    return multipliers.clone();
  }

  /** The same by a step within any radius that puts the constraints first. */
  public double[] multipliersWithin(double reach) {
    return model()
        .map(local -> local.within(reach, merit.heaviest(), damping).multipliers())
        .orElseGet(this::multipliers);
  }

  public WarmStart warmStart() {
    return new WarmStart(
        radius,
        Arrays.stream(curvature.estimate().getData()).flatMapToDouble(Arrays::stream).toArray(),
        multipliers());
  }

  /**
   * What the objective can still gain nearby, by the model, with every constraint met; infinite if
   * that is not known.
   */
  public double promisedGain() {
    return promisedGain(new double[multipliers.length], TEST_RADIUS);
  }

  /** The same within any radius, with each group's limit eased by an amount of its own. */
  public double promisedGain(double[] easing, double reach) {
    return model()
        .map(local -> local.eased(easing))
        .flatMap(
            local ->
                local
                    .refined(local.within(reach, merit.heaviest(), damping), merit.heaviest())
                    .map(
                        step ->
                            levels().orElseThrow()[MinimaxProblem.OBJECTIVE]
                                - step.levels()[MinimaxProblem.OBJECTIVE]
                                - local.bending(step.change())))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Optional<LocalModel> model() {
    if (model != null || values.isEmpty()) {
      return Optional.ofNullable(model);
    }

    arrival.ifPresent(
        from -> from.getKey().binding().keySet().forEach(touch -> decisive.set(touch.function())));
    Optional<List<double[]>> jacobian = problem.jacobian(point, values.get(), decisive);
    decisive.clear();
    if (jacobian.isEmpty()) {
      return Optional.empty();
    }
    Linearization costly =
        new Linearization(values.get(), new double[point.length], jacobian.get(), true);
    arrival.ifPresent(
        from -> {
          Step step = from.getKey();
          curvature.learn(
              step.change(),
              MathArrays.ebeSubtract(
                  costly.lagrangianGradient(step), from.getValue().lagrangianGradient(step)));
        });
    arrival = Optional.empty();
    model = new LocalModel(problem, point, costly, curvature.convex());
    return Optional.of(model);
  }

  private Optional<Status> iterate(LocalModel local) {
    double[] levels = levels().orElseThrow();
    Step step = steered(local, levels);
    double before = merit.of(levels);
    damping = step.damping();
    multipliers = step.multipliers();
    if (gain(local, step, before) < tolerance
        && merit.violation(levels) - merit.violation(step.levels()) < tolerance / 4) {
      if (radius >= TEST_RADIUS
          || gain(local, local.within(TEST_RADIUS, merit, damping), before) < tolerance) {
        return Optional.of(
            merit.violation(levels) < tolerance / 2 ? Status.OPTIMAL : Status.INFEASIBLE);
      }
      if (gain(local, step, before) < tolerance / 10) {
        return Optional.of(Status.STALLED);
      }
    }
    return planned(local, step, before)
        .map(kept -> tryStep(local, kept, before))
        .orElse(Optional.of(Status.STALLED));
  }

  /** Shortens a step until the cheap functions, as they really are, leave most of its gain. */
  private Optional<Step> planned(LocalModel local, Step first, double before) {
    Step linear = first;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      double worthwhile = gain(local, linear, before) / 2;
      Optional<Step> step =
          local
              .refined(linear, merit)
              .filter(each -> gain(local, each, before) > Math.max(0, worthwhile));
      if (step.isPresent()) {
        return step;
      }
      radius = Math.min(radius, local.length(linear.change())) / 2;
      linear = local.within(radius, merit, 2 * linear.damping());
    }
    return Optional.empty();
  }

  private Optional<Status> tryStep(LocalModel local, Step step, double before) {
    double predicted = gain(local, step, before);
    double length = local.length(step.change());
    Optional<Trial> first = tried(local, step);
    Optional<Trial> trial = first.map(each -> corrected(local, each, before, predicted));
    double ratio = trial.map(each -> (before - each.merit()) / predicted).orElse(-1.0);
    if (ratio < 0.25) {
      radius = Math.min(radius, length) * (ratio > 0 ? 0.7 : 0.5);
    } else if (ratio >= GOOD_RATIO) {
      double growth = first.orElseThrow().merit() < before ? 1.6 : 1.2;
      radius = Math.min(Math.max(radius, growth * length), LARGEST_RADIUS);
    }
    if (ratio > 0) {
      accept(local, trial.orElseThrow());
    }
    return Optional.empty();
  }

  /** Raises the weights until the step does its share toward feasibility. */
  private Step steered(LocalModel local, double[] levels) {
    Step step = local.within(radius, merit, damping);
    if (merit.violation(step.levels()) <= tolerance / 10) {
      return step;
    }
    double now = merit.violation(levels);
    double least = merit.violation(local.within(radius, merit.heaviest(), step.damping()).levels());
    double share = least <= tolerance / 10 || now - least < tolerance ? 1 : SHARE_OF_FEASIBILITY;
    while (merit.violation(step.levels()) > now - share * (now - least) + tolerance / 10) {
      Merit heavier = merit.heavierFor(step.levels());
      if (Arrays.equals(heavier.weights(), merit.weights())) {
        break;
      }
      merit = heavier;
      step = local.within(radius, merit, step.damping());
    }
    return step;
  }

  private double gain(LocalModel local, Step step, double before) {
    return before - merit.of(step.levels()) - local.bending(step.change());
  }

  private Optional<Trial> tried(LocalModel local, Step step) {
    return problem
        .costly(local.after(step.change()))
        .flatMap(
            found ->
                local
                    .levels(found, step.change())
                    .map(levels -> new Trial(step, found, merit.of(levels))));
  }

  /**
   * A good step along curved constraints ends beyond them. Evaluations cost less than slopes, so a
   * few more may save it.
   */
  private Trial corrected(LocalModel local, Trial first, double before, double predicted) {
    Trial best = first;
    List<Trial> trials = new ArrayList<>(List.of(first));
    while (trials.size() <= MOST_CORRECTIONS && before - best.merit() < GOOD_RATIO * predicted) {
      double toBeat = Math.min(before, best.merit()) - 0.15 * predicted;
      Optional<Trial> next =
          local
              .corrected(trials, merit)
              .filter(step -> merit.of(step.levels()) < toBeat)
              .flatMap(step -> tried(local, step));
      if (next.isEmpty() || next.get().merit() >= best.merit()) {
        next.ifPresent(trials::add);
        break;
      }
      best = next.get();
      trials.add(best);
    }
    trials.forEach(this::noteViolated);
    return best;
  }

  /** Each group's worst function, if it is violated: the model may have misjudged its slopes. */
  private void noteViolated(Trial trial) {
    double[] greatest = trial.values().greatest(multipliers.length);
    IntStream.range(0, trial.values().count())
        .filter(i -> trial.values().value(i) >= Math.max(0, greatest[trial.values().group(i)]))
        .forEach(decisive::set);
  }

  private void accept(LocalModel local, Trial trial) {
    point = local.after(trial.step().change());
    values = Optional.of(trial.values());
    arrival = Optional.of(Map.entry(trial.step(), local));
    model = null;
  }
}
