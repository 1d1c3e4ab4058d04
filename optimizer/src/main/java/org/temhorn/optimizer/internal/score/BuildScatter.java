package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.response.ModelKind;

/**
 * How a workshop's errors scatter one horn's electrical quantities. The errors' changes of the
 * complex S11 and of the lobes' field ratios are added up, and each built horn's figures follow
 * from those.
 */
public final class BuildScatter {
  /** Of a Sobol sequence, which gives a share to about one point. */
  private static final int HORNS = 1024;

  private static final int MOST_ERRORS = 11;
  private static final double[][] DRAWS = draws();

  /** In steps. A quantity that scatters less is treated as if it scattered this much. */
  private static final double LEAST_SCATTER = 2e-3;

  /**
   * In steps. A quantity further inside its limit than this does not decide whether slopes agree
   * with a solution.
   */
  private static final double NEAR = 1;

  /** A tolerance that costs less of the yield than this is not named. */
  private static final double LEAST_COST = 0.005;

  /**
   * One quantity that a condition bounds.
   *
   * @param threshold the size beyond which it fails
   * @param steps of the margin in one unit of the quantity
   * @param deviation its standard deviation among built horns
   */
  public record Bounded(
      Bound bound, Curves.Span span, int place, double threshold, double steps, double deviation) {}

  private final double[] drawn;
  private final List<double[]> changes = new ArrayList<>();
  private final List<Tolerances.Kind> kinds = new ArrayList<>();

  /** For each change, its weight in each built horn. */
  private final List<double[]> weights = new ArrayList<>();

  private final List<Bounded> bounded = new ArrayList<>();

  BuildScatter(Curves curves, List<Bound> bounds, List<BuildShift> shifts) {
    drawn = curves.centre();
    int first = 0;
    for (BuildShift shift : shifts) {
      addWeights(shift, first);
      first += shift.draws();
    }
    bounds.forEach(bound -> addQuantities(bound, curves.span(bound.index()), shifts));
  }

  /** Every quantity of every bound. */
  public List<Bounded> bounded() {
    return Collections.unmodifiableList(bounded);
  }

  /** Only tolerances that this horn has are listed. */
  public BuildYield buildYield(ModelKind model) {
    double[] largest =
        weights.stream()
            .mapToDouble(
                each -> Arrays.stream(each).map(Math::abs).filter(Double::isFinite).max().orElse(0))
            .toArray();
    List<Bounded> atRisk =
        bounded.stream().filter(each -> excess(each) + worstCase(each, largest) > 0).toList();
    double share = share(atRisk, kind -> true);
    Map<Tolerances.Kind, Double> without = new EnumMap<>(Tolerances.Kind.class);
    Stream.concat(
            Stream.of(Tolerances.Kind.GAP, Tolerances.Kind.CUT, Tolerances.Kind.BEND),
            kinds.stream())
        .forEach(
            kind -> without.computeIfAbsent(kind, left -> share(atRisk, other -> other != left)));
    boolean passesAsDrawn = atRisk.stream().allMatch(each -> excess(each) <= 0);
    Optional<Tolerances.Kind> costliest =
        without.entrySet().stream()
            .filter(each -> passesAsDrawn && each.getValue() >= share + LEAST_COST)
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    return new BuildYield(share, model, without, costliest);
  }

  /**
   * How many standard deviations the quantities nearest to their limits must keep from them, for
   * this share of built horns to pass. It grows with the number of ways to fail.
   */
  public double deviationsFor(double share) {
    double[] worst = new double[HORNS];
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    double nearest =
        Math.min(
            0,
            bounded.stream().mapToDouble(each -> excess(each) / each.deviation()).max().orElse(0));
    for (Bounded each : bounded) {
      // A quantity beyond its limit will be brought back to it.
      double inside = Math.min(0, excess(each) / each.deviation() - nearest);
      if (inside > -4) {
        double[] sizes = builtSizes(each.span(), each.place(), kind -> true);
        double own = each.span().size(drawn, each.place());
        for (int horn = 0; horn < HORNS; horn++) {
          worst[horn] = Math.max(worst[horn], (sizes[horn] - own) / each.deviation() + inside);
        }
      }
    }
    Arrays.sort(worst);
    double needed = worst[(int) Math.max(0, Math.min(HORNS - 1, share * HORNS))];
    return Double.isNaN(needed) ? Math.sqrt(3) : Math.max(0, needed);
  }

  /** The reading that this share of built horns reaches or betters. */
  double reachedBy(double share, Curves.Span span) {
    double[] worst = new double[HORNS];
    Arrays.fill(worst, Double.NEGATIVE_INFINITY);
    for (int place : span.places()) {
      double[] sizes = builtSizes(span, place, kind -> true);
      Arrays.setAll(worst, horn -> Math.max(worst[horn], sizes[horn]));
    }
    Arrays.sort(worst);
    return span.reading(worst[(int) (share * (HORNS - 1))]);
  }

  /**
   * The most steps by which a change, either way, moves a quantity that it can take near its limit.
   */
  double stepsMoved(double[] change) {
    return bounded.stream()
        .filter(
            each ->
                each.steps() * (excess(each) + Math.abs(each.span().size(change, each.place())))
                    > -NEAR)
        .mapToDouble(each -> each.steps() * Math.abs(each.span().size(change, each.place())))
        .max()
        .orElse(0);
  }

  /** The most steps by which a slope misses the real changes at some shares, near a limit. */
  double stepsMissed(double[] slope, Map<Double, double[]> real) {
    double missed = 0;
    for (Map.Entry<Double, double[]> change : real.entrySet()) {
      double[] found = MathArrays.ebeAdd(drawn, change.getValue());
      double[] predicted = MathArrays.ebeAdd(drawn, MathArrays.scale(change.getKey(), slope));
      for (Bounded each : bounded) {
        double one = each.steps() * (each.span().size(found, each.place()) - each.threshold());
        double other =
            each.steps() * (each.span().size(predicted, each.place()) - each.threshold());
        missed = Math.max(one, other) > -NEAR ? Math.max(missed, Math.abs(one - other)) : missed;
      }
    }
    return missed;
  }

  private void addWeights(BuildShift shift, int firstDraw) {
    double[][] byHorn = new double[HORNS][];
    Arrays.setAll(
        byHorn,
        horn ->
            shift
                .weights()
                .apply((DRAWS[horn][firstDraw] + DRAWS[horn][firstDraw + shift.draws() - 1]) / 2));
    for (int i = 0; i < shift.changes().size(); i++) {
      int change = i;
      changes.add(shift.changes().get(i));
      kinds.add(shift.kind());
      weights.add(Arrays.stream(byHorn).mapToDouble(each -> each[change]).toArray());
    }
  }

  private void addQuantities(Bound bound, Curves.Span span, List<BuildShift> shifts) {
    double threshold = span.threshold(bound.limit());
    double nudge = 1e-4 * Math.abs(threshold) + 1e-9 * Math.abs(span.greatest(drawn)) + 1e-18;
    double steps = Math.max(1e-9, bound.margin(span.reading(threshold - nudge)) / nudge);
    for (int place : span.places()) {
      double squares = 0;
      for (BuildShift shift : shifts) {
        double[] change = shift.slope();
        double outward =
            span.isComplex()
                ? (drawn[place] * change[place] + drawn[place + 1] * change[place + 1])
                    / Math.max(span.size(drawn, place), 1e-9)
                : change[place];
        squares += outward * outward / shift.draws();
      }
      double deviation = Math.max(Math.sqrt(squares / 3), LEAST_SCATTER / steps);
      bounded.add(new Bounded(bound, span, place, threshold, steps, deviation));
    }
  }

  private double share(List<Bounded> atRisk, Predicate<Tolerances.Kind> errs) {
    BitSet failed = new BitSet(HORNS);
    for (int i = 0; i < weights.size(); i++) {
      double[] own = weights.get(i);
      if (errs.test(kinds.get(i))) {
        IntStream.range(0, HORNS).filter(horn -> Double.isNaN(own[horn])).forEach(failed::set);
      }
    }
    for (int i = 0; i < atRisk.size() && failed.cardinality() < HORNS; i++) {
      double[] sizes = builtSizes(atRisk.get(i).span(), atRisk.get(i).place(), errs);
      for (int horn = 0; horn < HORNS; horn++) {
        if (sizes[horn] > atRisk.get(i).threshold()) {
          failed.set(horn);
        }
      }
    }
    return 1 - (double) failed.cardinality() / HORNS;
  }

  private double worstCase(Bounded quantity, double[] largestWeights) {
    double sum = 0;
    for (int i = 0; i < changes.size(); i++) {
      sum += largestWeights[i] * Math.abs(quantity.span().size(changes.get(i), quantity.place()));
    }
    return sum;
  }

  private double excess(Bounded quantity) {
    return quantity.span().size(drawn, quantity.place()) - quantity.threshold();
  }

  private double[] builtSizes(Curves.Span span, int place, Predicate<Tolerances.Kind> errs) {
    double[] real = builtParts(place, errs);
    if (span.isComplex()) {
      double[] imaginary = builtParts(place + 1, errs);
      for (int horn = 0; horn < HORNS; horn++) {
        real[horn] = Math.sqrt(real[horn] * real[horn] + imaginary[horn] * imaginary[horn]);
      }
    }
    return real;
  }

  private double[] builtParts(int place, Predicate<Tolerances.Kind> errs) {
    double[] parts = new double[HORNS];
    Arrays.fill(parts, drawn[place]);
    for (int i = 0; i < changes.size(); i++) {
      if (errs.test(kinds.get(i))) {
        double change = changes.get(i)[place];
        double[] weight = weights.get(i);
        for (int horn = 0; horn < HORNS; horn++) {
          parts[horn] += weight[horn] * change;
        }
      }
    }
    return parts;
  }

  private static double[][] draws() {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(MOST_ERRORS);
    double[][] draws = new double[HORNS][];
    Arrays.setAll(
        draws,
        i -> Arrays.stream(sequence.nextVector()).map(u -> 2 * u - 1 + 1.0 / HORNS).toArray());
    return draws;
  }
}
