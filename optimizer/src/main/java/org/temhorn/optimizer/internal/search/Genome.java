package org.temhorn.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.Requirement;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.optimizer.spec.Spec;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;
import org.temhorn.physics.taper.TaperFamily;

/**
 * Turns genes in [0, 1] into a horn. All families read their length, flare, gap rate and end
 * impedance from the same genes, so what one family learns carries over to the others. A spline
 * adds sine waves to that smooth base, each weaker than the one before.
 *
 * <p>Each gene spans only what the required length, height and aperture width leave of its range,
 * so few evaluations are spent on horns that are plainly too large.
 */
public final class Genome {
  public static final int LENGTH = 0;
  public static final int FLARE = 1;
  public static final int FAMILY = 2;
  public static final int END_IMPEDANCE = 3;
  public static final int GAP_RATE = 4;
  public static final int SHAPE = 5;

  private static final int GAP_SLOPES = 5;
  private static final int IMPEDANCES = 6;
  private static final int GAP_WAVES = 6;
  private static final int IMPEDANCE_WAVES = GAP_WAVES + GAP_SLOPES - 2;

  /** The number of genes. */
  public static final int SIZE = IMPEDANCE_WAVES + IMPEDANCES - 1;

  private static final double STEEPEST_GAP_RATE = 7;
  private static final double STRONGEST_SHAPE = 5;
  private static final double GAP_WAVE = 1.2;
  private static final double IMPEDANCE_WAVE = 0.6;
  private static final double HIGHEST_IMPEDANCE = 950;

  /** Keeps a dimension on the right side of its limit after rounding. */
  private static final double INSIDE = 1e-9;

  /** A spline has the most to learn, so it gets this many times another family's share. */
  private static final int SPLINE_SHARES = 3;

  private static final double[][] GAP_SINES = sines(GAP_SLOPES - 1);
  private static final double[][] IMPEDANCE_SINES = sines(IMPEDANCES);

  private final Feed feed;
  private final SearchSpace space;
  private final List<TaperFamily> shares = new ArrayList<>();
  private final Range lengths;
  private final Range heights;
  private final Range widths;
  private final Range endImpedances;
  private final double throatGap;
  private final double throatImpedance;

  public Genome(Spec spec) {
    feed = spec.feed();
    space = spec.search();
    for (TaperFamily family : space.tapers()) {
      shares.addAll(Collections.nCopies(family == TaperFamily.SPLINE ? SPLINE_SHARES : 1, family));
    }
    throatGap = feed.throat().gap();
    throatImpedance = StripLine.impedance(feed.throat().width() / throatGap);
    heights = required(spec, Figure.HEIGHT);
    widths = required(spec, Figure.WIDTH);
    Range required = required(spec, Figure.LENGTH);
    Range allowed = narrowed(space.length(), required.low(), required.high());
    double leastOpening = Math.max(2 * Math.tan(space.flareAngle().low() / 2), INSIDE);
    lengths = narrowed(allowed, 0, (heights.high() - throatGap) / leastOpening);
    endImpedances =
        new Range(
            Math.max(70, Math.min(1.6 * throatImpedance, 160)),
            Math.max(450, Math.min(1.5 * throatImpedance, 900)));
  }

  public TaperFamily family(double[] genes) {
    return shares.get(Math.min((int) (genes[FAMILY] * shares.size()), shares.size() - 1));
  }

  /** The indices of the genes that change a horn like this one without changing its family. */
  public int[] shapingGenes(double[] genes) {
    TaperFamily family = family(genes);
    return IntStream.range(0, SIZE)
        .filter(
            gene ->
                switch (gene) {
                  case LENGTH -> !lengths.isFixed();
                  case FLARE -> !space.flareAngle().isFixed();
                  case FAMILY -> false;
                  case END_IMPEDANCE -> true;
                  case GAP_RATE -> family != TaperFamily.LINEAR;
                  case SHAPE -> family == TaperFamily.KLOPFENSTEIN || family == TaperFamily.HECKEN;
                  default -> family == TaperFamily.SPLINE;
                })
        .toArray();
  }

  /** How far a gene may be taken by a local search, which needs no typical draw. */
  public static Range reach(int gene) {
    return gene >= GAP_WAVES
        ? new Range(-1, 2)
        : gene == GAP_RATE ? new Range(0, 1.4) : new Range(0, 1);
  }

  /** The spline nearest to this horn, if splines are searched and it is not one already. */
  public double[] asSpline(double[] genes) {
    int share = shares.indexOf(TaperFamily.SPLINE);
    if (share < 0 || family(genes) == TaperFamily.SPLINE) {
      return genes;
    }
    Horn horn = decode(genes).horn();
    double[] spline = genes.clone();
    spline[FAMILY] = (share + 0.5) / shares.size();
    spline[GAP_RATE] = family(genes) == TaperFamily.LINEAR ? 0 : genes[GAP_RATE];
    Arrays.fill(spline, GAP_WAVES, SIZE, 0.5);
    Range ends = endImpedances(horn.aperture().gap(), TaperFamily.SPLINE);
    double span = Math.log(ends.high() / ends.low());
    spline[END_IMPEDANCE] =
        span > 0 ? clamp(Math.log(impedanceAt(horn, 1) / ends.low()) / span, 0, 1) : 0.5;
    double step = Math.log(geometric(ends, spline[END_IMPEDANCE]) / throatImpedance);
    for (int wave = 0; wave < IMPEDANCES - 1; wave++) {
      double overlap = 0;
      double norm = 0;
      for (int knot = 1; knot < IMPEDANCES; knot++) {
        double along = (double) knot / IMPEDANCES;
        double excess = Math.log(impedanceAt(horn, along) / throatImpedance) - step * along;
        overlap += excess * IMPEDANCE_SINES[knot][wave];
        norm += IMPEDANCE_SINES[knot][wave] * IMPEDANCE_SINES[knot][wave];
      }
      Range reach = reach(IMPEDANCE_WAVES + wave);
      spline[IMPEDANCE_WAVES + wave] =
          clamp(0.5 + overlap / norm / IMPEDANCE_WAVE / 2, reach.low(), reach.high());
    }
    return spline;
  }

  /** At a fraction of the way along the flare, whose facets are equally long. */
  private double impedanceAt(Horn horn, double along) {
    List<Station> flare =
        horn.stations().subList(feed.stations().size() - 1, horn.stations().size());
    double place = along * (flare.size() - 1);
    int facet = Math.min((int) place, flare.size() - 2);
    Station station = flare.get(facet).toward(flare.get(facet + 1), place - facet);
    return StripLine.impedance(station.width() / station.gap());
  }

  public HornDesign decode(double[] genes) {
    double length = geometric(lengths, genes[LENGTH]);
    Range flares =
        narrowed(
            space.flareAngle(), flareFor(heights.low(), length), flareFor(heights.high(), length));
    double flare =
        Math.min(flares.high(), flares.low() + genes[FLARE] * (flares.high() - flares.low()));
    double gap = throatGap + 2 * length * Math.tan(flare / 2);
    TaperFamily family = family(genes);
    double end = geometric(endImpedances(gap, family), genes[END_IMPEDANCE]);
    double rate = STEEPEST_GAP_RATE * genes[GAP_RATE];
    double shape = STRONGEST_SHAPE * genes[SHAPE];
    Taper taper =
        switch (family) {
          case LINEAR ->
              new LinearTaper(
                  clamp(gap * StripLine.widthOverGap(end), widths.low(), widths.high()));
          case EXPONENTIAL -> new ExponentialTaper(rate, end);
          // Below A = 1, the taper is little but its two steps.
          case KLOPFENSTEIN -> new KlopfensteinTaper(rate, end, 1 + shape);
          case HECKEN -> new HeckenTaper(rate, end, shape);
          case SPLINE -> spline(genes, rate, end);
        };
    return new HornDesign(feed, length, flare, taper);
  }

  private SplineTaper spline(double[] genes, double rate, double end) {
    Double[] slopes = new Double[GAP_SLOPES];
    for (int i = 0; i < GAP_SLOPES; i++) {
      double base = rate * i / (GAP_SLOPES - 1);
      slopes[i] = Math.exp(base + GAP_WAVE * waves(genes, GAP_WAVES, GAP_SINES[i]));
    }
    Double[] impedances = new Double[IMPEDANCES];
    double step = Math.log(end / throatImpedance);
    for (int i = 1; i < IMPEDANCES; i++) {
      double wave = IMPEDANCE_WAVE * waves(genes, IMPEDANCE_WAVES, IMPEDANCE_SINES[i]);
      impedances[i - 1] =
          Math.min(HIGHEST_IMPEDANCE, throatImpedance * Math.exp(step * i / IMPEDANCES + wave));
    }
    impedances[IMPEDANCES - 1] = end;
    return new SplineTaper(List.of(slopes), List.of(impedances));
  }

  private static double waves(double[] genes, int first, double[] sines) {
    double sum = 0;
    for (int wave = 0; wave < sines.length; wave++) {
      sum += (2 * genes[first + wave] - 1) * sines[wave];
    }
    return sum;
  }

  /** At each knot, every sine that vanishes at both ends, weighted by its order to the -1.5. */
  private static double[][] sines(int intervals) {
    double[][] sines = new double[intervals + 1][intervals - 1];
    for (int knot = 1; knot < intervals; knot++) {
      for (int order = 1; order < intervals; order++) {
        sines[knot][order - 1] =
            Math.sin(Math.PI * order * knot / intervals) / Math.pow(order, 1.5);
      }
    }
    return sines;
  }

  /** Those whose aperture is wide enough to build, and no wider than required. */
  private Range endImpedances(double gap, TaperFamily family) {
    double narrowest =
        Math.max(0.51 * feed.width(), family == TaperFamily.LINEAR ? widths.low() : 0);
    double lowest = Double.isFinite(widths.high()) ? StripLine.impedance(widths.high() / gap) : 0;
    return narrowed(endImpedances, lowest, StripLine.impedance(narrowest / gap));
  }

  private double flareFor(double height, double length) {
    return 2 * Math.atan((height - throatGap) / (2 * length));
  }

  private static Range required(Spec spec, Figure size) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    for (Requirement requirement : spec.requirements()) {
      if (requirement.figure() == size && requirement.limit().high() > 0) {
        low = Math.max(low, requirement.limit().low());
        high = Math.min(high, requirement.limit().high());
      }
    }
    return low * (1 + INSIDE) < high * (1 - INSIDE)
        ? new Range(low * (1 + INSIDE), high * (1 - INSIDE))
        : new Range(high, high);
  }

  /** The part of a range between two limits; its nearest end if they miss it. */
  private static Range narrowed(Range range, double low, double high) {
    double top = clamp(high, range.low(), range.high());
    return new Range(clamp(low, range.low(), top), top);
  }

  private static double geometric(Range range, double gene) {
    return Math.min(range.high(), range.low() * Math.pow(range.high() / range.low(), gene));
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(value, high));
  }
}
