package org.temhorn.optimizer.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.temhorn.optimizer.internal.shape.Geometry;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.fullwave.Linearized;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.pulse.RadiatedPulse;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;

/**
 * The few frequencies at which slopes are solved. A beam's slopes cost a factorization, and a pass
 * for each changed copy, so they are solved only where some figure is near its limit or its worst,
 * and interpolated elsewhere. Values are never interpolated.
 */
public final class SlopeGrid {

  /** The most beams, unless a figure of the phase needs more. */
  public static final int MOST_BEAMS = 8;

  /** The most for each longer cable. */
  public static final int MOST_CABLE_BEAMS = 6;

  /** In steps. A beam further than this from mattering gets no slopes of its own. */
  private static final double FAR = 1.5;

  /** What each sample's distance from a chosen beam adds to another's claim, in steps. */
  private static final double SPREADING = 0.12;

  private static final int WIDEST_SPREAD = 5;

  private final Scorer scorer;
  private final Curves full;
  private final Map<Integer, Curve> needed = new TreeMap<>();
  private final Sampling sampling;

  /**
   * For the conditions, and the costs if those are wanted.
   *
   * @param vector of the horn whose slopes are wanted
   */
  public static SlopeGrid of(
      Scorer scorer, Curves full, double[] vector, Geometry geometry, boolean withCosts) {
    List<Bound> bounds = new ArrayList<>(scorer.bounds());
    if (withCosts) {
      scorer.costs().stream()
          .flatMap(List::stream)
          .map(Term::index)
          .distinct()
          .forEach(index -> bounds.add(atItsWorst(scorer, full.span(index), index, vector)));
    }
    return new SlopeGrid(scorer, full, vector, geometry, bounds, MOST_BEAMS);
  }

  /** For the conditions on the beam that are near their limits; empty if there is none. */
  public static Optional<SlopeGrid> ofLongerCable(
      Scorer scorer, Curves full, double[] vector, Geometry geometry) {
    List<Bound> near =
        scorer.bounds().stream()
            .filter(bound -> bound.reading().figure().source() == Figure.Source.BEAM)
            .filter(
                bound -> {
                  Curves.Span span = full.span(bound.index());
                  return bound.margin(span.reading(span.greatest(vector))) < FAR;
                })
            .toList();
    return near.isEmpty()
        ? Optional.empty()
        : Optional.of(new SlopeGrid(scorer, full, vector, geometry, near, MOST_CABLE_BEAMS));
  }

  private SlopeGrid(
      Scorer scorer,
      Curves full,
      double[] vector,
      Geometry geometry,
      List<Bound> bounds,
      int mostBeams) {
    this.scorer = scorer;
    this.full = full;
    TreeSet<Double> match = new TreeSet<>();
    TreeSet<Double> beams = new TreeSet<>();
    bounds.forEach(bound -> addEven(bound, geometry, match, beams));
    addUrgent(bounds, vector, mostBeams, beams);
    if (match.isEmpty()) {
      match.add(beams.isEmpty() ? full.sampling().band().high() : beams.last());
    }
    sampling =
        new Sampling(
            full.sampling().portImpedance(),
            toArray(match),
            toArray(beams),
            full.sampling().angles());
    for (Bound bound : bounds) {
      needed.put(bound.index(), new Curve(bound.reading(), sampling));
    }
  }

  public Sampling sampling() {
    return sampling;
  }

  /** How the whole vector changes from the base to each copy, both solved at {@link #sampling}. */
  public List<double[]> changes(Geometry base, List<Geometry> copies, Linearized solved) {
    return changes(
        base, copies, solved, Collections.nCopies(copies.size(), new double[full.size()]));
  }

  /**
   * The same, for a grid of only some curves.
   *
   * @param otherwise for each copy, the change of the curves that this grid leaves out
   */
  public List<double[]> changes(
      Geometry base, List<Geometry> copies, Linearized solved, List<double[]> otherwise) {
    List<double[]> changes = otherwise.stream().map(double[]::clone).toList();
    needed.forEach(
        (index, curve) -> {
          double[] before = curve.quantities(base, solved.base());
          for (int i = 0; i < copies.size(); i++) {
            double[] after = curve.quantities(copies.get(i), solved.changed().get(i));
            double[] change = new double[before.length];
            Arrays.setAll(change, at -> after[at] - before[at]);
            spread(curve.frequencies(), change, full.span(index), changes.get(i));
          }
        });
    return changes;
  }

  /** Of a pulse's tail, fewer beams give only the early part. */
  private static void spread(double[] solvedAt, double[] change, Curves.Span span, double[] into) {
    double[] wanted = span.curve().frequencies();
    if (wanted.length == 0) {
      System.arraycopy(change, 0, into, span.from(), Math.min(change.length, span.length()));
      return;
    }
    int each = span.length() / wanted.length;
    for (int part = 0; part < each; part++) {
      double[] known = new double[solvedAt.length];
      for (int i = 0; i < known.length; i++) {
        known[i] = change[i * each + part];
      }
      UnivariateFunction between =
          known.length == 1
              ? frequency -> known[0]
              : (span.isComplex() && known.length > 2
                      ? new SplineInterpolator()
                      : new LinearInterpolator())
                  .interpolate(solvedAt, known);
      for (int i = 0; i < wanted.length; i++) {
        double within = Math.max(solvedAt[0], Math.min(wanted[i], solvedAt[known.length - 1]));
        into[span.from() + i * each + part] = between.value(within);
      }
    }
  }

  /** A cost's reading, as if its present value were its limit. */
  private static Bound atItsWorst(Scorer scorer, Curves.Span span, int index, double[] vector) {
    return new Bound(
        scorer.readings().get(index), index, span.reading(span.greatest(vector)), false);
  }

  /** S11 is smooth enough for five samples a ripple, and a pulse needs its whole band. */
  private void addEven(Bound bound, Geometry geometry, Set<Double> match, Set<Double> beams) {
    Reading reading = bound.reading();
    Band band = reading.band();
    if (reading.figure().source() == Figure.Source.REFLECTION) {
      double ripples =
          2 * geometry.pathLength() * (band.high() - band.low()) / FreeSpace.LIGHT_SPEED;
      Arrays.stream(band.evenly((int) Math.min(100, 6 + 5 * ripples))).forEach(match::add);
    } else if (reading.figure().source() == Figure.Source.PHASE) {
      boolean isLonePulse =
          scorer.readings().stream()
              .filter(each -> each.figure().source() == Figure.Source.PHASE)
              .allMatch(
                  each -> each.figure() != Figure.GROUP_DELAY_RIPPLE && each.band().equals(band));
      double[] frequencies =
          isLonePulse
              ? band.evenly(RadiatedPulse.beamsFor(geometry.pathLength() / 2, band))
              : full.sampling().beamFrequencies();
      Arrays.stream(frequencies).filter(band::contains).forEach(beams::add);
    }
  }

  /** Each reading's worst beam, and then the most urgent of those that are far from any chosen. */
  private void addUrgent(List<Bound> bounds, double[] vector, int most, Set<Double> chosen) {
    boolean hasEvenBeams = !chosen.isEmpty();
    TreeMap<Double, Double> misses = new TreeMap<>();
    for (Bound bound : bounds) {
      if (bound.reading().figure().source() != Figure.Source.BEAM) {
        continue;
      }
      Map<Double, Double> own = missByFrequency(bound, vector);
      own.forEach((frequency, miss) -> misses.merge(frequency, miss, Math::max));
      if (!hasEvenBeams || chosen.stream().noneMatch(bound.reading().band()::contains)) {
        chosen.add(Collections.max(own.entrySet(), Map.Entry.comparingByValue()).getKey());
      }
    }
    misses.values().removeIf(miss -> miss < -FAR);
    while (chosen.size() < most && !chosen.containsAll(misses.keySet())) {
      misses.keySet().removeAll(chosen);
      Comparator<Map.Entry<Double, Double>> byClaim =
          Comparator.comparingDouble(
              miss -> miss.getValue() + SPREADING * samplesFrom(chosen, miss.getKey()));
      chosen.add(Collections.max(misses.entrySet(), byClaim).getKey());
    }
  }

  private Map<Double, Double> missByFrequency(Bound bound, double[] vector) {
    Curves.Span span = full.span(bound.index());
    double[] frequencies = span.curve().frequencies();
    Map<Double, Double> misses = new TreeMap<>();
    for (int place : span.places()) {
      misses.merge(
          frequencies[(place - span.from()) * frequencies.length / span.length()],
          -bound.margin(span.reading(span.size(vector, place))),
          Math::max);
    }
    return misses;
  }

  private int samplesFrom(Set<Double> chosen, double frequency) {
    double[] all = full.sampling().beamFrequencies();
    int own = Arrays.binarySearch(all, frequency);
    return chosen.stream()
        .mapToInt(other -> Math.abs(Arrays.binarySearch(all, other) - own))
        .reduce(WIDEST_SPREAD, Math::min);
  }

  /** Two bands' grids may hold the same frequency but for rounding. */
  private static double[] toArray(SortedSet<Double> frequencies) {
    return frequencies.stream()
        .filter(each -> frequencies.subSet(each * (1 - 1e-10), each).isEmpty())
        .mapToDouble(Double::doubleValue)
        .toArray();
  }
}
