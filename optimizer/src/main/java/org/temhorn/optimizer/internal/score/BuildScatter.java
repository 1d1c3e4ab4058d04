package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.temhorn.optimizer.internal.shape.BuildVariation;
import org.temhorn.optimizer.result.BuildYield;
import org.temhorn.optimizer.spec.Tolerances;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.response.ModelKind;

/**
 * How a workshop's errors scatter one horn's electrical quantities, to first order. The complex S11
 * and the lobes' field ratios are linearized, and each built horn's figures follow from those.
 */
public final class BuildScatter {

  /** Of a Sobol sequence, which gives a share to about one point. */
  private static final int HORNS = 1024;

  private static final int MOST_ERRORS = 5;
  private static final double[][] DRAWS = draws();

  /** In steps. A quantity that scatters less is treated as if it scattered this much. */
  private static final double LEAST_SCATTER = 2e-3;

  /** What one error does to the vector, at the end of its tolerance. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Shift(Tolerances.Kind kind, double[] vector) {}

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
  private final List<Shift> shifts = new ArrayList<>();
  private final List<Bounded> bounded = new ArrayList<>();

  /**
   * @param drawn the vector of the horn as drawn, which may come from a finer mesh than the slopes
   * @param changes of that vector, from the horn to each variation's copy
   */
  public BuildScatter(
      Scorer scorer,
      Curves curves,
      double[] drawn,
      List<BuildVariation> variations,
      List<double[]> changes) {
    this.drawn = drawn.clone();
    for (int i = 0; i < variations.size(); i++) {
      BuildVariation variation = variations.get(i);
      double[] change = MathArrays.scale(variation.scale() / variation.draws(), changes.get(i));
      shifts.addAll(Collections.nCopies(variation.draws(), new Shift(variation.kind(), change)));
    }
    scorer.bounds().stream()
        .filter(bound -> bound.reading().isElectrical())
        .forEach(bound -> addQuantities(bound, curves.span(bound.index())));
  }

  /** The copies whose slopes are needed: none if no condition could fail by them. */
  public static List<BuildVariation> variations(Scorer scorer, Assembly drawn) {
    return scorer.bounds().stream().anyMatch(bound -> bound.reading().isElectrical())
        ? BuildVariation.of(drawn, scorer.spec().build())
        : List.of();
  }

  /** Every quantity of every electrical condition. */
  public List<Bounded> bounded() {
    return Collections.unmodifiableList(bounded);
  }

  public BuildYield buildYield(ModelKind model) {
    List<Bounded> atRisk =
        bounded.stream()
            .filter(each -> excess(each, drawn) + worstCase(each, kind -> true) > 0)
            .toList();
    Map<Tolerances.Kind, Double> without = new EnumMap<>(Tolerances.Kind.class);
    for (Tolerances.Kind kind : Tolerances.Kind.values()) {
      without.put(kind, share(atRisk, other -> other != kind));
    }
    Optional<Tolerances.Kind> costliest =
        shifts.stream()
            .map(Shift::kind)
            .filter(kind -> !bounded.isEmpty())
            .max(
                Comparator.<Tolerances.Kind>comparingDouble(kind -> without.getOrDefault(kind, 0.0))
                    .thenComparingDouble(this::worstMiss));
    return new BuildYield(share(atRisk, kind -> true), model, without, costliest);
  }

  /**
   * How many standard deviations the quantities nearest to their limits must keep from them, for
   * this share of built horns to pass. It grows with the number of ways to fail.
   */
  public double deviationsFor(double share) {
    double nearest =
        bounded.stream()
            .mapToDouble(each -> excess(each, drawn) / each.deviation())
            .max()
            .orElse(0);
    List<Bounded> near =
        bounded.stream()
            .filter(each -> excess(each, drawn) / each.deviation() > nearest - 6)
            .toList();
    double[] worst = new double[HORNS];
    for (int horn = 0; horn < HORNS && !near.isEmpty(); horn++) {
      worst[horn] = Double.NEGATIVE_INFINITY;
      for (Bounded each : near) {
        double excess = builtExcess(each, DRAWS[horn], kind -> true);
        worst[horn] = Math.max(worst[horn], excess / each.deviation() - nearest);
      }
    }
    Arrays.sort(worst);
    return Math.max(0, worst[(int) Math.max(0, Math.min(HORNS - 1, share * HORNS))]);
  }

  /** The reading that this share of built horns reaches or betters. */
  double reachedBy(double share, Curves.Span span) {
    int[] places = span.places();
    double[] worst = new double[HORNS];
    Arrays.setAll(
        worst,
        horn ->
            Arrays.stream(places)
                .mapToDouble(place -> builtSize(span, place, DRAWS[horn], kind -> true))
                .max()
                .orElseThrow());
    Arrays.sort(worst);
    return span.reading(worst[(int) (share * (HORNS - 1))]);
  }

  private void addQuantities(Bound bound, Curves.Span span) {
    double threshold = span.threshold(bound.limit());
    double nudge = 1e-4 * Math.abs(threshold) + 1e-15;
    double steps = Math.max(1e-9, bound.margin(span.reading(threshold - nudge)) / nudge);
    for (int place : span.places()) {
      double squares = 0;
      for (Shift shift : shifts) {
        double[] change = shift.vector();
        double outward =
            span.isComplex()
                ? (drawn[place] * change[place] + drawn[place + 1] * change[place + 1])
                    / Math.max(span.size(drawn, place), 1e-9)
                : change[place];
        squares += outward * outward;
      }
      double deviation = Math.max(Math.sqrt(squares / 3), LEAST_SCATTER / steps);
      bounded.add(new Bounded(bound, span, place, threshold, steps, deviation));
    }
  }

  private double share(List<Bounded> atRisk, Predicate<Tolerances.Kind> errs) {
    int passed = 0;
    for (double[] draw : DRAWS) {
      int next = 0;
      while (next < atRisk.size() && builtExcess(atRisk.get(next), draw, errs) <= 0) {
        next++;
      }
      passed += next == atRisk.size() ? 1 : 0;
    }
    return (double) passed / HORNS;
  }

  /** In steps, with one kind of error alone at its worst. */
  private double worstMiss(Tolerances.Kind alone) {
    return bounded.stream()
        .mapToDouble(
            each -> each.steps() * (excess(each, drawn) + worstCase(each, kind -> kind == alone)))
        .max()
        .orElse(0);
  }

  private double worstCase(Bounded quantity, Predicate<Tolerances.Kind> errs) {
    double sum = 0;
    for (Shift shift : shifts) {
      if (errs.test(shift.kind())) {
        sum += Math.abs(quantity.span().size(shift.vector(), quantity.place()));
      }
    }
    return sum;
  }

  private static double excess(Bounded quantity, double[] vector) {
    return quantity.span().size(vector, quantity.place()) - quantity.threshold();
  }

  private double builtExcess(Bounded quantity, double[] draw, Predicate<Tolerances.Kind> errs) {
    return builtSize(quantity.span(), quantity.place(), draw, errs) - quantity.threshold();
  }

  private double builtSize(
      Curves.Span span, int place, double[] draw, Predicate<Tolerances.Kind> errs) {
    boolean isComplex = span.isComplex();
    double real = drawn[place];
    double imaginary = isComplex ? drawn[place + 1] : 0;
    for (int i = 0; i < shifts.size(); i++) {
      Shift shift = shifts.get(i);
      if (errs.test(shift.kind())) {
        real += draw[i] * shift.vector()[place];
        imaginary += isComplex ? draw[i] * shift.vector()[place + 1] : 0;
      }
    }
    return isComplex ? Math.sqrt(real * real + imaginary * imaginary) : real;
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
