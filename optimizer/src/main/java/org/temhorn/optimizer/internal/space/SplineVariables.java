package org.temhorn.optimizer.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.temhorn.optimizer.internal.genome.FlareSetting;
import org.temhorn.optimizer.internal.genome.SizeLimits;
import org.temhorn.optimizer.internal.shape.Construction;
import org.temhorn.optimizer.internal.shape.DrawnFlare;
import org.temhorn.optimizer.internal.shape.Flare;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.spec.AssemblySpec;
import org.temhorn.optimizer.spec.Layout;
import org.temhorn.optimizer.spec.Range;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.PlateRow;

/** A {@link DrawnFlare} by its length, and each plate's slopes and widths. */
final class SplineVariables implements FlareVariables {
  private static final double STEEPEST = Math.toRadians(88);
  private static final int SLOPES = DrawnFlare.SLOPE_KNOTS.size();
  private static final int WIDTHS = DrawnFlare.WIDTH_KNOTS.size() - 1;

  /**
   * The most that the logarithm of the lower plate's width over the upper's may be, at the throat.
   */
  private static final double THROAT_IMBALANCE = 1.4;

  private final Range lengths;
  private final boolean hasGround;

  /** At a balanced port, nothing is gained by two different plates. */
  private final boolean hasTwoPlates;

  private final List<Variable> variables = new ArrayList<>();

  /**
   * @param like the horn to start near, whose last so many pieces are its roll
   */
  SplineVariables(AssemblySpec spec, Assembly like, int rollFacets) {
    lengths = SizeLimits.lengthsToPolish(spec);
    hasGround = Construction.of(like).layout() == Layout.HALF;
    hasTwoPlates = !hasGround && spec.launch().isPresent();
    variables.add(Variable.logarithm(lengths, like.length()));
    List<PlateRow> upper = PlateRows.flare(like.upper());
    addPlate(upper, rollFacets, spec.guardsShape());
    if (hasTwoPlates) {
      List<PlateRow> lower = PlateRows.flare(like.lower().mirrored());
      addPlate(lower, rollFacets, spec.guardsShape());
      variables.add(
          new Variable(
              -THROAT_IMBALANCE,
              THROAT_IMBALANCE,
              Math.log(lower.get(0).width() / upper.get(0).width()),
              3));
    }
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public Flare flare(double[] point, FlareSetting setting) {
    double throat = setting.feed().throat().width();
    double widening = hasTwoPlates ? Math.exp(point[variables.size() - 1] / 2) : 1;
    DrawnFlare.Splines upper = plate(point, 1, throat / widening);
    DrawnFlare.Splines lower =
        hasTwoPlates ? plate(point, 1 + SLOPES + WIDTHS, throat * widening) : upper;
    return new DrawnFlare(
        setting.feed(),
        Variable.exponential(point[0], lengths),
        upper,
        hasGround ? Optional.empty() : Optional.of(lower),
        setting.roll());
  }

  private void addPlate(List<PlateRow> rows, int rollFacets, boolean bendsOneWay) {
    List<PlateRow> flare = rows.subList(0, rows.size() - rollFacets);
    double steepest = 0;
    for (double knot : DrawnFlare.SLOPE_KNOTS) {
      double slope =
          PlateRows.slopes(
              List.of(
                  PlateRows.along(flare, Math.max(0, knot - 0.02)),
                  PlateRows.along(flare, knot + 0.02)))[0];
      steepest = Math.max(steepest, slope);
      variables.add(new Variable(0, STEEPEST, bendsOneWay ? steepest : slope, 4));
    }
    for (double knot : DrawnFlare.WIDTH_KNOTS.subList(1, WIDTHS + 1)) {
      variables.add(
          new Variable(
              0, 20 * lengths.high(), PlateRows.along(rows, knot).width(), 20 * lengths.high()));
    }
  }

  private static DrawnFlare.Splines plate(double[] point, int from, double throatWidth) {
    return new DrawnFlare.Splines(
        Arrays.stream(point, from, from + SLOPES).boxed().toList(),
        DoubleStream.concat(
                DoubleStream.of(throatWidth),
                Arrays.stream(point, from + SLOPES, from + SLOPES + WIDTHS))
            .boxed()
            .toList());
  }
}
