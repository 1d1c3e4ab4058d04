package org.temhorn.optimizer.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.taper.TaperFamily;

/**
 * The spline taper of a horn as built: each plate's slope and width are cubic splines of their own
 * along it. The shape guard is linear in those, as it is not in a gap and an impedance.
 *
 * @param length of each plate along z, any roll included
 * @param lower absent over a ground plate
 */
public record DrawnFlare(
    Feed feed, double length, Splines upper, Optional<Splines> lower, Optional<Roll> roll)
    implements Flare {
  /**
   * Shares of the way along a plate, without its roll. They crowd toward the throat, where the gap
   * is small.
   */
  public static final List<Double> SLOPE_KNOTS = List.of(0.0, 0.15, 0.38, 0.68, 1.0);

  /** Shares of the way along a plate, with its roll. */
  public static final List<Double> WIDTH_KNOTS = List.of(0.0, 0.11, 0.25, 0.42, 0.61, 0.81, 1.0);

  private static final int FACETS = 24;

  /** Of the throat's width. A spline may swing below zero on its way to an allowed shape. */
  private static final double NARROWEST = 0.05;

  /** One plate's values at the knots. */
  public record Splines(List<Double> slopes, List<Double> widths) {}

  @Override
  public TaperFamily family() {
    return TaperFamily.SPLINE;
  }

  @Override
  public double angle() {
    PlateRow top = rows(PlateSide.UPPER).get(FACETS);
    double gap = feed.throat().gap();
    double opening = (top.y() - gap / 2) / top.z();
    if (lower.isPresent()) {
      PlateRow bottom = rows(PlateSide.LOWER).get(FACETS);
      opening += (bottom.y() - gap / 2) / bottom.z();
    }
    return 2 * Math.atan(opening / 2);
  }

  @Override
  public List<PlateRow> rows(PlateSide side) {
    Splines plate = side == PlateSide.UPPER ? upper : lower.orElse(upper);
    UnivariateFunction slope = through(SLOPE_KNOTS, plate.slopes());
    List<PlateRow> facets = new ArrayList<>(List.of(new PlateRow(0, 0, 1)));
    for (int facet = 0; facet < FACETS; facet++) {
      double angle = slope.value((facet + 0.5) / FACETS);
      PlateRow last = facets.get(facet);
      facets.add(new PlateRow(last.z() + Math.cos(angle), last.y() + Math.sin(angle), 1));
    }
    List<PlateRow> profile = roll.map(each -> each.after(facets)).orElse(facets);
    double reach = profile.stream().mapToDouble(PlateRow::z).max().orElseThrow();
    double[] places = PlateRows.places(profile);
    UnivariateFunction width = through(WIDTH_KNOTS, plate.widths());
    List<PlateRow> rows = new ArrayList<>();
    for (int i = 0; i < places.length; i++) {
      rows.add(
          new PlateRow(
              profile.get(i).z() / reach * length,
              feed.throat().gap() / 2 + profile.get(i).y() / reach * length,
              Math.max(
                  width.value(places[i] / places[places.length - 1]),
                  NARROWEST * plate.widths().get(0))));
    }
    return rows;
  }

  /** The natural cubic spline. */
  public static UnivariateFunction through(List<Double> knots, List<Double> values) {
    return new SplineInterpolator().interpolate(toArray(knots), toArray(values));
  }

  private static double[] toArray(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
