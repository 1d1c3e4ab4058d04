package org.temhorn.optimizer.internal.genome;

import static org.temhorn.optimizer.internal.genome.SizeLimits.clamp;
import static org.temhorn.optimizer.internal.genome.SizeLimits.narrowed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.temhorn.optimizer.internal.genome.GeneTable.Gene;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.optimizer.spec.SearchSpace;
import org.temhorn.physics.figure.Figure;
import org.temhorn.physics.geometry.Feed;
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
 * The flare. All families read their length, flare angle, gap rate and end impedance from the same
 * genes, so what one family learns carries over to the others. A spline adds waves to that base.
 *
 * <p>Each gene spans only what the required length, height and aperture width leave of its range,
 * so few evaluations are spent on horns that are plainly too large.
 */
final class FlareBlock {

  private static final double STEEPEST_GAP_RATE = 7;
  private static final double STRONGEST_SHAPE = 5;
  private static final double GAP_WAVE = 1.2;
  private static final double IMPEDANCE_WAVE = 0.6;
  private static final double HIGHEST_IMPEDANCE = 950;

  /** A spline has the most to learn, so it gets this many times another family's share. */
  private static final int SPLINE_SHARES = 3;

  private final Gene length;
  private final Gene flareAngle;
  private final Gene family;
  private final Gene endImpedance;
  private final Gene gapRate;
  private final Gene shape;
  private final SineWaves gapWaves;
  private final SineWaves impedanceWaves;

  private final SearchSpace space;
  private final List<TaperFamily> shares = new ArrayList<>();
  private final Range lengths;
  private final Range heights;
  private final Range widths;

  FlareBlock(AssemblySpec spec, GeneTable table) {
    length = table.searched();
    flareAngle = table.searched();
    family = table.searched();
    endImpedance = table.searched();
    gapRate = table.searched();
    shape = table.searched();
    gapWaves = new SineWaves(table, 3);
    impedanceWaves = new SineWaves(table, 5);

    space = spec.search();
    for (TaperFamily each : space.tapers()) {
      shares.addAll(Collections.nCopies(each == TaperFamily.SPLINE ? SPLINE_SHARES : 1, each));
    }
    heights = SizeLimits.allowed(spec, Figure.HEIGHT);
    widths = SizeLimits.allowed(spec, Figure.WIDTH);
    Range allowed = SizeLimits.lengths(spec);
    double leastOpening = Math.max(2 * Math.tan(space.flareAngle().low() / 2), SizeLimits.INSIDE);
    double throatGap =
        spec.launch().map(launch -> launch.gap().low()).orElse(spec.feed().throat().gap());
    lengths = narrowed(allowed, 0, (heights.high() - throatGap) / leastOpening);
  }

  List<Gene> outline() {
    return List.of(length, flareAngle, endImpedance, gapRate);
  }

  void choose(TaperFamily wanted, double[] genes) {
    family.choose(wanted, shares, genes);
  }

  TaperFamily family(double[] genes) {
    return family.choice(genes, shares);
  }

  /**
   * @param shrinking the flare's share of the horn's length; the rest is left to a roll
   */
  HornDesign decode(double[] genes, Feed feed, double shrinking) {
    double whole = length.scaleIn(genes, lengths);
    double throatGap = feed.throat().gap();
    Range flares =
        narrowed(
            space.flareAngle(),
            flareFor(heights.low() - throatGap, whole),
            flareFor(heights.high() - throatGap, whole));
    double angle = Math.min(flares.high(), flareAngle.between(genes, flares.low(), flares.high()));
    double gap = throatGap + 2 * shrinking * whole * Math.tan(angle / 2);
    TaperFamily chosen = family(genes);
    double end = endImpedance.scaleIn(genes, endImpedances(feed, gap, chosen));
    double rate = STEEPEST_GAP_RATE * gapRate.of(genes);
    double strength = STRONGEST_SHAPE * shape.of(genes);
    Taper taper =
        switch (chosen) {
          case LINEAR ->
              new LinearTaper(
                  clamp(gap * StripLine.widthOverGap(end), widths.low(), widths.high()));
          case EXPONENTIAL -> new ExponentialTaper(rate, end);
          // Below A = 1, the taper is little but its two steps.
          case KLOPFENSTEIN -> new KlopfensteinTaper(rate, end, 1 + strength);
          case HECKEN -> new HeckenTaper(rate, end, strength);
          case SPLINE -> spline(genes, impedanceOf(feed.throat()), rate, end);
        };
    return new HornDesign(feed, shrinking * whole, angle, taper);
  }

  private static double impedanceOf(Station station) {
    return StripLine.impedance(station.width() / station.gap());
  }

  private SplineTaper spline(double[] genes, double throat, double rate, double end) {
    double[] gapWave = gapWaves.atKnots(genes);
    Double[] slopes = new Double[gapWave.length];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = Math.exp(rate * i / (slopes.length - 1) + GAP_WAVE * gapWave[i]);
    }
    double[] wave = impedanceWaves.atKnots(genes);
    Double[] impedances = new Double[wave.length - 1];
    double step = Math.log(end / throat);
    for (int i = 1; i < impedances.length; i++) {
      double logRatio = step * i / impedances.length + IMPEDANCE_WAVE * wave[i];
      impedances[i - 1] = Math.min(HIGHEST_IMPEDANCE, throat * Math.exp(logRatio));
    }
    impedances[impedances.length - 1] = end;
    return new SplineTaper(List.of(slopes), List.of(impedances));
  }

  /** Those whose aperture is wide enough to build, and no wider than required. */
  private Range endImpedances(Feed feed, double gap, TaperFamily chosen) {
    double throat = impedanceOf(feed.throat());
    Range usual =
        new Range(
            Math.max(70, Math.min(1.6 * throat, 160)), Math.max(450, Math.min(1.5 * throat, 900)));
    double narrowest =
        Math.max(0.51 * feed.width(), chosen == TaperFamily.LINEAR ? widths.low() : 0);
    double lowest = Double.isFinite(widths.high()) ? StripLine.impedance(widths.high() / gap) : 0;
    return narrowed(usual, lowest, StripLine.impedance(narrowest / gap));
  }

  private static double flareFor(double opening, double length) {
    return 2 * Math.atan(opening / (2 * length));
  }
}
