package org.temhorn.physics.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The field's strength in a plane across the beam, over the part of it where the field is strong.
 * It is symmetric about x = 0.
 */
public final class FieldMap {
  /** Along each side of the map; odd, so that a column lies on x = 0. */
  public static final int POINTS = 41;

  /** The field counts as uniform down to 4 dB below its highest value in the plane. */
  private static final double UNIFORM = Math.pow(10, -4 / 20.0);

  private static final double MAPPED = 0.5;
  private static final int SCAN_STEPS = 10;
  private static final int LEAST_SAMPLES = 13;

  /**
   * Where the field is within 4 dB of its highest value.
   *
   * @param area in square metres
   * @param width its extent in x
   * @param height its extent in y
   * @param isClipped whether it goes on beyond the map
   */
  public record UniformArea(double area, double width, double height, boolean isClipped) {}

  private final double[] xs;
  private final double[] ys;
  private final double[][] levels;

  private FieldMap(double[] xs, double[] ys, double[][] levels) {
    this.xs = xs;
    this.ys = ys;
    this.levels = levels;
  }

  /**
   * Scans the axes for the extent of the beam, samples that as finely as its fringes need, and
   * fills in the rest with cubic splines.
   *
   * @param field its strength at x and y
   * @param reach how far from the axis to look
   * @param fringe the shortest period that the strength can have in this plane
   */
  public static FieldMap of(DoubleBinaryOperator field, double reach, double fringe) {
    double[] radii = new double[SCAN_STEPS + 1];
    Arrays.setAll(radii, i -> i == 0 ? 0 : reach * Math.pow(1.4, i - SCAN_STEPS));
    double[] across = Arrays.stream(radii).map(r -> field.applyAsDouble(r, 0)).toArray();
    double[] up = Arrays.stream(radii).map(r -> field.applyAsDouble(0, r)).toArray();
    double[] down = Arrays.stream(radii).map(r -> field.applyAsDouble(0, -r)).toArray();
    double least = MAPPED * highest(across, up, down);
    double top = beyond(radii, up, least);
    double bottom = -beyond(radii, down, least);
    // A beam that misses the axis is not crossed by the scan along x.
    double side = beyond(radii, across, MAPPED * highest(across));

    double[] sampledX = evenly(-side, side, samples(2 * side, fringe));
    double[] sampledY = evenly(bottom, top, samples(top - bottom, fringe));
    double[] xs = evenly(-side, side, POINTS);
    double[] ys = evenly(bottom, top, POINTS);
    double[][] rows = new double[sampledY.length][];
    for (int j = 0; j < rows.length; j++) {
      double[] row = new double[sampledX.length];
      for (int i = row.length / 2; i < row.length; i++) {
        row[i] = field.applyAsDouble(sampledX[i], sampledY[j]);
        row[row.length - 1 - i] = row[i];
      }
      rows[j] = splined(sampledX, row, xs);
    }
    double[][] levels = new double[POINTS][];
    Arrays.setAll(levels, i -> splined(sampledY, column(rows, i), ys));
    return new FieldMap(xs, ys, levels);
  }

  public double x(int column) {
    return xs[column];
  }

  public double y(int row) {
    return ys[row];
  }

  public double level(int column, int row) {
    return levels[column][row];
  }

  public double highest() {
    return highest(levels);
  }

  public UniformArea uniformArea() {
    double least = UNIFORM * highest();
    double area = 0;
    DoubleSummaryStatistics inX = new DoubleSummaryStatistics();
    DoubleSummaryStatistics inY = new DoubleSummaryStatistics();
    for (int i = 0; i < POINTS; i++) {
      area += lengthAbove(ys, levels[i], least, inY) * (xs[1] - xs[0]);
      lengthAbove(xs, column(levels, i), least, inX);
    }
    boolean isClipped = highest(levels[0], column(levels, 0), column(levels, POINTS - 1)) >= least;
    return new UniformArea(
        area, inX.getMax() - inX.getMin(), inY.getMax() - inY.getMin(), isClipped);
  }

  /**
   * How much of a line lies above a level, straight between samples. Notes each such part's ends.
   */
  private static double lengthAbove(
      double[] places, double[] line, double level, DoubleSummaryStatistics ends) {
    double length = 0;
    for (int i = 1; i < line.length; i++) {
      if (Math.max(line[i - 1], line[i]) >= level) {
        double crossing =
            places[i] - (places[i] - places[i - 1]) * (line[i] - level) / (line[i] - line[i - 1]);
        double from = line[i - 1] >= level ? places[i - 1] : crossing;
        double to = line[i] >= level ? places[i] : crossing;
        ends.accept(from);
        ends.accept(to);
        length += to - from;
      }
    }
    return length;
  }

  /** The first radius past the last at which the field is this strong. */
  private static double beyond(double[] radii, double[] scan, double level) {
    int last = radii.length - 1;
    while (last > 1 && scan[last - 1] < level) {
      last--;
    }
    return radii[last];
  }

  private static int samples(double span, double fringe) {
    return (int) Math.min(POINTS, Math.max(LEAST_SAMPLES, 1 + 3 * span / fringe)) | 1;
  }

  private static double highest(double[]... lines) {
    return Arrays.stream(lines).flatMapToDouble(Arrays::stream).max().orElseThrow();
  }

  private static double[] evenly(double from, double to, int count) {
    double[] places = new double[count];
    Arrays.setAll(places, i -> i == count - 1 ? to : from + (to - from) * i / (count - 1));
    return places;
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  private static double[] splined(double[] known, double[] values, double[] wanted) {
    UnivariateFunction spline = new SplineInterpolator().interpolate(known, values);
    return Arrays.stream(wanted).map(place -> Math.max(0, spline.value(place))).toArray();
  }
}
