package org.temhorn.optimizer.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.temhorn.optimizer.internal.shape.DrawnFlare;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.physics.geometry.Plate;
import org.temhorn.physics.geometry.PlateRow;

/**
 * The variables that bend, stretch and recut one plate of the user's own horn. All start at zero.
 */
final class PlateChange {
  /** A flare with fewer pieces than this is divided first, so that it can curve. */
  private static final int FEW_PIECES = 6;

  private static final int PIECES = 16;
  private static final int MOST_FEED_KNOTS = 4;

  private final List<PlateRow> feed;
  private final List<PlateRow> flare;
  private final boolean bends;
  private final int feedKnots;
  private final List<Variable> variables = new ArrayList<>();

  /**
   * @param mayCurve false if a flat flare must stay flat
   * @param shapesFeed false if the rows up to the throat keep their widths, as at an ideal port
   */
  PlateChange(Plate plate, boolean mayCurve, boolean shapesFeed) {
    feed = PlateRows.feed(plate);
    List<PlateRow> given = PlateRows.flare(plate);
    bends = !PlateRows.isFlat(plate);
    flare =
        bends && mayCurve && given.size() <= FEW_PIECES ? PlateRows.divided(given, PIECES) : given;
    feedKnots = shapesFeed ? Math.min(feed.size(), MOST_FEED_KNOTS) : 0;
    int slopes = bends ? knots(DrawnFlare.SLOPE_KNOTS).size() : 0;
    int widths = knots(DrawnFlare.WIDTH_KNOTS).size() - 1;
    variables.addAll(
        Collections.nCopies(1 + slopes + widths + feedKnots, new Variable(-1.2, 1.2, 0, 3)));
  }

  /**
   * The logarithm of the stretch, the turns, and the logarithms of the flare's and the feed's
   * widening.
   */
  List<Variable> variables() {
    return variables;
  }

  /** Reads its variables from an index of a point on. */
  Plate plate(double[] point, int from) {
    Iterator<Double> values =
        Arrays.stream(point, from, from + variables.size()).boxed().iterator();
    double stretch = Math.exp(values.next());
    UnivariateFunction turn =
        bends ? spline(knots(DrawnFlare.SLOPE_KNOTS), values::next) : share -> 0;
    double atThroat = feedKnots > 0 ? point[from + variables.size() - 1] : 0;
    Iterator<Double> widenings =
        Stream.concat(Stream.of(atThroat), Stream.generate(values::next)).iterator();
    UnivariateFunction widening = spline(knots(DrawnFlare.WIDTH_KNOTS), widenings::next);
    List<PlateRow> rows = feedRows(point, from + variables.size() - feedKnots);
    double[] places = PlateRows.places(flare);
    double[] slopes = PlateRows.slopes(flare);
    double whole = places[slopes.length];
    for (int i = 0; i < slopes.length; i++) {
      double slope = slopes[i] + turn.value((places[i] + places[i + 1]) / (2 * whole));
      double path = stretch * (places[i + 1] - places[i]);
      PlateRow last = rows.get(rows.size() - 1);
      PlateRow given = flare.get(i + 1);
      rows.add(
          new PlateRow(
              last.z() + path * Math.cos(slope),
              last.y() + path * Math.sin(slope),
              given.width() * Math.exp(widening.value(places[i + 1] / whole)),
              given.sheetResistance()));
    }
    return new Plate(rows);
  }

  private List<PlateRow> feedRows(double[] point, int from) {
    List<PlateRow> rows = new ArrayList<>(feed);
    for (int i = 0; i < rows.size() && feedKnots > 0; i++) {
      double knot = feedKnots == 1 ? 0 : (double) i * (feedKnots - 1) / (rows.size() - 1);
      int below = (int) knot;
      double widening =
          point[from + below]
              + (knot - below)
                  * (point[from + Math.min(below + 1, feedKnots - 1)] - point[from + below]);
      PlateRow row = feed.get(i);
      rows.set(
          i,
          new PlateRow(row.z(), row.y(), row.width() * Math.exp(widening), row.sheetResistance()));
    }
    return rows;
  }

  /** A flare of few pieces can only follow a straight change. */
  private List<Double> knots(List<Double> usual) {
    return flare.size() > FEW_PIECES ? usual : List.of(0.0, 1.0);
  }

  private static UnivariateFunction spline(List<Double> knots, Supplier<Double> values) {
    List<Double> taken = knots.stream().map(knot -> values.get()).toList();
    return knots.size() > 2
        ? DrawnFlare.through(knots, taken)
        : share -> taken.get(0) + share * (taken.get(1) - taken.get(0));
  }
}
