package org.temhorn.optimizer.internal.sqp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * A problem near one point: linear in the costly functions, with curvature, and exact in the cheap
 * ones.
 */
final class LocalModel {
  /** Gives each level the slight curvature that the dual method needs, as a share of its weight. */
  private static final double LEVEL_CURVATURE = 1e-3;

  private static final double LEAST_DAMPING = 1e-3;
  private static final int MOST_DAMPINGS = 8;
  private static final int MOST_RELINEARIZATIONS = 5;

  /** In the metric. */
  private static final double DIFFERENCE = 1e-6;

  private final MinimaxProblem problem;
  private final double[] point;
  private final Linearization costly;
  private final Linearization cheap;
  private final RealMatrix curvature;
  private final RealMatrix metric;
  private final double[] lower;
  private final double[] upper;
  private final double[] easing;

  /** The cheap functions must exist at the point. */
  LocalModel(MinimaxProblem problem, double[] point, Linearization costly, RealMatrix curvature) {
    this(problem, point, costly, curvature, new double[problem.weights().length]);
  }

  private LocalModel(
      MinimaxProblem problem,
      double[] point,
      Linearization costly,
      RealMatrix curvature,
      double[] easing) {
    this.problem = problem;
    this.point = point;
    this.costly = costly;
    this.curvature = curvature;
    this.easing = easing;
    metric = problem.metric();
    lower = MathArrays.ebeSubtract(problem.lower(), point);
    upper = MathArrays.ebeSubtract(problem.upper(), point);
    cheap = cheapLinearization(new double[point.length]).orElseThrow();
  }

  /** With each group's limit eased by an amount of its own. */
  LocalModel eased(double[] amounts) {
    double[] none = new double[point.length];
    return new LocalModel(
        problem, point, costly.through(costly.at(none).lowered(amounts), none), curvature, amounts);
  }

  double length(double[] change) {
    return Math.sqrt(Vectors.dot(change, metric.operate(change)));
  }

  /** What curvature adds to the merit over a step. */
  double bending(double[] change) {
    return Vectors.dot(change, curvature.operate(change)) / 2;
  }

  /** Within the bounds, whatever the rounding. */
  double[] after(double[] change) {
    double[] low = problem.lower();
    double[] high = problem.upper();
    double[] moved = new double[point.length];
    Arrays.setAll(moved, i -> Math.max(low[i], Math.min(point[i] + change[i], high[i])));
    return moved;
  }

  /**
   * The greatest function of each group, given the costly ones; empty at a point that means
   * nothing.
   */
  Optional<double[]> levels(Functions costlyValues, double[] change) {
    double[] moved = after(change);
    return problem
        .cheapNear(moved)
        .apply(moved)
        .map(values -> levels(costlyValues, values.lowered(easing)));
  }

  /** The best step of about a radius or less, with the cheap functions to first order. */
  Step within(double radius, Merit merit, double dampingGuess) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double damping = Math.max(dampingGuess, LEAST_DAMPING);
    Step step = solve(merit, costly, cheap, damping, 0, lower);
    for (int i = 0; i < MOST_DAMPINGS; i++) {
      double excess = length(step.change()) / radius;
      if (excess <= 1.1 && (excess > 0.8 || damping <= LEAST_DAMPING)) {
        break;
      }
      low = excess > 1 ? damping : low;
      high = excess > 1 ? high : damping;
      double bold =
          damping * Math.pow(excess, 1.5) * (excess > 1 ? 1 + i * i : 1.0 / (1 + i * i * i));
      damping = Math.max(LEAST_DAMPING, bold > low && bold < high ? bold : Math.sqrt(low * high));
      step = solve(merit, costly, cheap, damping, 0, lower);
    }
    return step;
  }

  /**
   * A step near this one that keeps to the cheap functions as they really are; empty if it leads
   * nowhere.
   */
  Optional<Step> refined(Step first, Merit merit) {
    return refined(first, merit, costly, 0);
  }

  /**
   * Fletcher's second-order correction: a step near the last trial that allows for how the costly
   * functions turned out there. A correction of a correction also learns their slopes between the
   * two.
   */
  Optional<Step> corrected(List<Trial> trials, Merit merit) {
    Trial last = trials.get(trials.size() - 1);
    double[] change = last.step().change();
    Linearization near = costly.through(trials.get(0).values(), trials.get(0).step().change());
    for (int i = 1; i < trials.size(); i++) {
      double[] move =
          MathArrays.ebeSubtract(trials.get(i).step().change(), trials.get(i - 1).step().change());
      near =
          near.alsoThrough(
              trials.get(i).values(),
              trials.get(i).step().change(),
              MathArrays.scale(1 / Math.pow(length(move), 2), metric.operate(move)));
    }
    double stiffness = last.step().damping() + 2 * bending(change) / Math.pow(length(change), 2);
    return refined(last.step(), merit, near, 2 * stiffness);
  }

  /** The Lagrangian's gradient over the costly functions, with a step's multipliers. */
  double[] lagrangianGradient(Step step) {
    return costly.lagrangianGradient(step);
  }

  /** Each pass is tied more firmly to the one before, so that they settle. */
  private Optional<Step> refined(Step first, Merit merit, Linearization fields, double firstTie) {
    Step step = first;
    double tie = firstTie;
    for (int pass = 0; pass < MOST_RELINEARIZATIONS; pass++) {
      Optional<Linearization> near = cheapLinearization(step.change());
      if (near.isEmpty()) {
        return Optional.empty();
      }
      Step next = solve(merit, fields, near.get(), first.damping(), tie, step.change());
      Optional<double[]> exact = levels(fields.at(next.change()), next.change());
      if (exact.isEmpty()) {
        return Optional.empty();
      }
      // A tie adds to the multipliers, so those from before it are kept.
      step = next.withLevels(exact.get()).pricedAs(tie == 0 ? next : step);
      if (merit.of(exact.get()) - merit.of(next.levels()) < 20 * merit.negligible()) {
        break;
      }
      tie = 8 * Math.max(tie, first.damping() + 1);
    }
    return Optional.of(step);
  }

  private Optional<Linearization> cheapLinearization(double[] change) {
    double[] moved = after(change);
    Function<double[], Optional<Functions>> functions = problem.cheapNear(moved);
    return functions
        .apply(moved)
        .map(
            values -> {
              List<double[]> jacobian = new ArrayList<>();
              for (int i = 0; i < moved.length; i++) {
                double step =
                    Math.copySign(
                        DIFFERENCE / Math.sqrt(metric.getEntry(i, i)),
                        lower[i] + upper[i] - 2 * change[i]);
                double[] nudged = moved.clone();
                nudged[i] += step;
                Optional<Functions> there =
                    lower[i] < upper[i] ? functions.apply(nudged) : Optional.empty();
                jacobian.add(
                    there.map(each -> values.slopesToward(each, step)).orElseGet(values::noSlopes));
              }
              return new Linearization(values.lowered(easing), change, jacobian, false);
            });
  }

  /**
   * Minimizes the merit, the curvature, the damping and a spring that ties the step to an anchor.
   */
  private Step solve(
      Merit merit,
      Linearization fields,
      Linearization shape,
      double damping,
      double tie,
      double[] anchor) {
    int size = point.length;
    double[] weights = merit.weights();
    RealMatrix hessian = new Array2DRowRealMatrix(size + weights.length, size + weights.length);
    hessian.setSubMatrix(curvature.add(metric.scalarMultiply(damping + tie)).getData(), 0, 0);
    double[] gradient = new double[size + weights.length];
    if (tie > 0) {
      Vectors.add(-tie, metric.operate(anchor), gradient);
    }
    for (int group = 0; group < weights.length; group++) {
      hessian.setEntry(size + group, size + group, LEVEL_CURVATURE * weights[group]);
      gradient[size + group] = weights[group];
    }
    double[] none = new double[size];
    gradient[size] -=
        LEVEL_CURVATURE * levels(fields.at(none), shape.at(none))[MinimaxProblem.OBJECTIVE];
    double tolerance = merit.negligible() / 10;
    DualActiveSet<Tangent> solved =
        new DualActiveSet<>(hessian, gradient, at -> mostViolated(at, fields, shape, tolerance));
    double[] multipliers = new double[weights.length];
    Map<Tangent.Touch, Double> binding = new LinkedHashMap<>();
    solved.forEachActive(
        (tangent, multiplier) -> {
          tangent.touch().ifPresent(touch -> binding.merge(touch, multiplier, Double::sum));
          boolean isFunction = Arrays.stream(tangent.normal(), 0, size).anyMatch(each -> each != 0);
          for (int group = 0; isFunction && group < weights.length; group++) {
            multipliers[group] -= multiplier * tangent.normal()[size + group];
          }
        });
    double[] change = Arrays.copyOf(solved.solution(), size);
    return new Step(
        change, levels(fields.at(change), shape.at(change)), multipliers, binding, damping);
  }

  private Optional<Tangent> mostViolated(
      double[] at, Linearization fields, Linearization shape, double tolerance) {
    Optional<Tangent> found =
        violatedBound(at, tolerance)
            .or(() -> shape.mostViolated(at, tolerance))
            .or(() -> fields.mostViolated(at, tolerance));
    boolean hasMore =
        found.isEmpty()
            && (shape.takeUpViolated(at, tolerance) || fields.takeUpViolated(at, tolerance));
    return hasMore ? mostViolated(at, fields, shape, tolerance) : found;
  }

  /** The step keeps within the bounds, and no constraint's level falls below zero. */
  private Optional<Tangent> violatedBound(double[] at, double tolerance) {
    int size = point.length;
    for (int i = at.length - 1; i >= 0; i--) {
      double least = i < size ? lower[i] : i == size ? Double.NEGATIVE_INFINITY : 0;
      double most = i < size ? upper[i] : Double.POSITIVE_INFINITY;
      double slack = i < size ? tolerance / (1000 * Math.sqrt(metric.getEntry(i, i))) : tolerance;
      if (at[i] < least - slack || at[i] > most + slack) {
        double[] normal = new double[at.length];
        normal[i] = at[i] < least ? -1 : 1;
        return Optional.of(new Tangent(normal, at[i] < least ? -least : most, Optional.empty()));
      }
    }
    return Optional.empty();
  }

  private double[] levels(Functions one, Functions other) {
    return one.greatestWith(other, easing.length);
  }
}
