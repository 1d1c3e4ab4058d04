package org.temhorn.optimizer.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.temhorn.optimizer.internal.genome.FlareSetting;
import org.temhorn.optimizer.internal.genome.SizeLimits;
import org.temhorn.optimizer.internal.shape.Flare;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;
import org.temhorn.physics.taper.TaperFamily;

/** A flare by its length, its angle and one family's parameters. */
final class TaperVariables implements FlareVariables {
  private static final int GAP_KNOTS = 7;
  private static final int IMPEDANCE_KNOTS = 9;
  private static final Range END_IMPEDANCES = new Range(60, 900);
  private static final Range IMPEDANCES = new Range(10, 950);
  private static final double STEEPEST_GAP_RATE = 10;
  private static final double STRONGEST_SHAPE = 6;

  private final TaperFamily family;
  private final Range lengths;
  private final List<Variable> variables = new ArrayList<>();

  /**
   * @param like the horn to start near, whose last so many pieces are its roll
   */
  TaperVariables(AssemblySpec spec, TaperFamily family, Assembly like, int rollFacets) {
    this.family = family;
    lengths = SizeLimits.lengthsToPolish(spec);
    List<PlateRow> whole = PlateRows.flare(like.upper());
    List<PlateRow> rows = whole.subList(0, whole.size() - rollFacets);
    List<PlateRow> lower = PlateRows.flare(like.lower());
    PlateRow top = rows.get(rows.size() - 1);
    double opening = top.y() - PlateRows.atZ(lower, top.z()).y() - PlateRows.throatGap(like);
    Range angles = spec.search().flareAngle();
    variables.add(Variable.logarithm(lengths, like.length()));
    variables.add(
        new Variable(angles.low(), angles.high(), 2 * Math.atan(opening / (2 * top.z())), 5));
    double[] slopes = logGapSlopes(rows);
    switch (family) {
      case LINEAR ->
          variables.add(
              Variable.logarithm(
                  new Range(rows.get(0).width() / 4, 20 * lengths.high()),
                  rows.get(rows.size() - 1).width()));
      case EXPONENTIAL, KLOPFENSTEIN, HECKEN -> {
        variables.add(new Variable(0, STEEPEST_GAP_RATE, slopes[GAP_KNOTS - 1] - slopes[0], 15));
        variables.add(Variable.logarithm(END_IMPEDANCES, impedanceAt(rows, lower, 1)));
        if (family != TaperFamily.EXPONENTIAL) {
          // Below A = 1, Klopfenstein's taper is little but its two steps.
          variables.add(
              new Variable(family == TaperFamily.KLOPFENSTEIN ? 1 : 0, STRONGEST_SHAPE, 2.5, 8));
        }
      }
      case SPLINE -> {
        for (int knot = 1; knot < GAP_KNOTS; knot++) {
          variables.add(
              new Variable(
                  -STEEPEST_GAP_RATE, 1.5 * STEEPEST_GAP_RATE, slopes[knot] - slopes[0], 10));
        }
        for (int knot = 1; knot <= IMPEDANCE_KNOTS; knot++) {
          variables.add(
              Variable.logarithm(
                  IMPEDANCES, impedanceAt(rows, lower, (double) knot / IMPEDANCE_KNOTS)));
        }
      }
    }
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public Flare flare(double[] point, FlareSetting setting) {
    Taper taper =
        switch (family) {
          case LINEAR -> new LinearTaper(Math.exp(point[2]));
          case EXPONENTIAL -> new ExponentialTaper(point[2], Math.exp(point[3]));
          case KLOPFENSTEIN -> new KlopfensteinTaper(point[2], Math.exp(point[3]), point[4]);
          case HECKEN -> new HeckenTaper(point[2], Math.exp(point[3]), point[4]);
          case SPLINE ->
              new SplineTaper(
                  DoubleStream.concat(DoubleStream.of(0), Arrays.stream(point, 2, 1 + GAP_KNOTS))
                      .mapToObj(Math::exp)
                      .toList(),
                  Arrays.stream(point, 1 + GAP_KNOTS, variables.size())
                      .mapToObj(Math::exp)
                      .toList());
        };
    double length = Variable.exponential(point[0], lengths);
    return setting.tapered(
        scale -> new HornDesign(setting.feed(), scale * length, point[1], taper));
  }

  /** The logarithm of how fast a plate rises, at even steps of z. */
  private static double[] logGapSlopes(List<PlateRow> rows) {
    double length = rows.get(rows.size() - 1).z();
    double[] slopes = new double[GAP_KNOTS];
    for (int knot = 0; knot < GAP_KNOTS; knot++) {
      double z = length * knot / (GAP_KNOTS - 1);
      PlateRow before = PlateRows.atZ(rows, z - 0.04 * length);
      PlateRow after = PlateRows.atZ(rows, z + 0.04 * length);
      slopes[knot] = Math.log(Math.max(1e-3, (after.y() - before.y()) / (after.z() - before.z())));
    }
    return slopes;
  }

  private static double impedanceAt(List<PlateRow> rows, List<PlateRow> lower, double share) {
    PlateRow row = PlateRows.along(rows, share);
    return StripLine.impedance(row.width() / (row.y() - PlateRows.atZ(lower, row.z()).y()));
  }
}
