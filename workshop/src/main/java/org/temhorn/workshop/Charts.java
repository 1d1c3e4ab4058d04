package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.temhorn.formats.result.BeamSummary;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.response.Reflection;
import org.temhorn.workshop.Drawing.Anchor;

/** The guide's plots, in millimetres of paper. */
final class Charts {
  private static final double HEIGHT = 34;
  private static final double TEXT_SIZE = 2.6;
  private static final int DEEPEST_MATCH = 40;

  /** From a polar plot's rim to its centre, in decibels. */
  private static final int PATTERN_RANGE = 30;

  private Charts() {}

  /** In dB, and finite even for a perfect match. */
  static double returnLoss(Reflection reflection, int point) {
    return -20 * Math.log10(Math.max(1e-5, reflection.magnitude(point)));
  }

  /** As a network analyser shows it: |S11| in decibels, falling from 0 at the top. */
  static Drawing match(Reflection s11, double width) {
    List<Point> trace =
        IntStream.range(0, s11.size())
            .mapToObj(
                i ->
                    new Point(
                        s11.frequency(i) / 1e9,
                        -Math.max(0, Math.min(DEEPEST_MATCH, returnLoss(s11, i)))))
            .toList();
    return overFrequency(trace, -DEEPEST_MATCH, 0, width, "|S11| (dB)");
  }

  static Drawing gain(BeamSummary beam, double width) {
    List<Point> trace =
        IntStream.range(0, beam.gains().size())
            .mapToObj(i -> new Point(beam.gigahertz().get(i), beam.gains().get(i)))
            .toList();
    double least = Math.floor(Collections.min(beam.gains()) - 0.5);
    return overFrequency(
        trace, least, Math.ceil(Collections.max(beam.gains()) + 0.5), width, "Realized gain (dBi)");
  }

  /** Both principal cuts about the origin, with boresight to the right. The rim is their peak. */
  static Drawing pattern(BeamSummary.Pattern pattern, double radius) {
    Drawing plot = new Drawing();
    Point centre = new Point(0, 0);
    for (int ring = 1; ring <= PATTERN_RANGE / 10; ring++) {
      plot.circle(Layer.GUIDE, centre, radius * ring * 10 / PATTERN_RANGE);
    }
    for (int degrees = 0; degrees < 180; degrees += 30) {
      Point rim = polar(radius, Math.toRadians(degrees));
      plot.line(Layer.GUIDE, rim, rim.times(-1));
    }
    double peak =
        Stream.concat(pattern.hPlane().stream(), pattern.ePlane().stream())
            .max(Double::compare)
            .orElseThrow();
    return plot.outline(Layer.TRACE, circle(pattern.hPlane(), peak, radius))
        .outline(Layer.SECOND_TRACE, circle(pattern.ePlane(), peak, radius))
        .text(
            new Point(0, -radius - 3.5),
            Decimals.significant(pattern.gigahertz(), 4)
                + " GHz, rim "
                + Decimals.places(peak, 1)
                + " dBi",
            TEXT_SIZE,
            Anchor.MIDDLE);
  }

  private static List<Point> circle(List<Double> levels, double peak, double radius) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      double share = Math.max(0, 1 + (levels.get(i) - peak) / PATTERN_RANGE);
      points.add(polar(radius * share, Math.PI * (2.0 * i / levels.size() - 1)));
    }
    return points;
  }

  private static Point polar(double radius, double angle) {
    return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  /** The trace's frequencies must rise. The plot's lower left corner is the origin. */
  private static Drawing overFrequency(
      List<Point> trace, double least, double most, double width, String quantity) {
    double low = trace.get(0).x();
    double span = trace.get(trace.size() - 1).x() - low;
    Drawing chart = new Drawing();
    for (double level : ticks(least, most, 5)) {
      Point left = new Point(0, HEIGHT * (level - least) / (most - least));
      chart
          .line(Layer.GUIDE, left, left.plus(width, 0))
          .text(left.plus(-1.5, -1), Decimals.places(level, 1), TEXT_SIZE, Anchor.END);
    }
    for (double gigahertz : ticks(low, low + span, 8)) {
      Point foot = new Point(width * (gigahertz - low) / span, 0);
      chart
          .line(Layer.GUIDE, foot, foot.plus(0, HEIGHT))
          .text(foot.plus(0, -3.5), Decimals.significant(gigahertz, 6), TEXT_SIZE, Anchor.MIDDLE);
    }
    return chart
        .rectangle(Layer.NOTE, new Point(0, 0), new Point(width, HEIGHT))
        .line(
            Layer.TRACE,
            trace.stream()
                .map(
                    at ->
                        new Point(
                            width * (at.x() - low) / span,
                            HEIGHT * (at.y() - least) / (most - least)))
                .toList())
        .text(new Point(width / 2, -7.5), "Frequency (GHz)", TEXT_SIZE, Anchor.MIDDLE)
        .upwardText(new Point(-8, HEIGHT / 2), quantity, TEXT_SIZE, Anchor.MIDDLE);
  }

  /** Round values, at most so many steps apart. */
  private static List<Double> ticks(double low, double high, int steps) {
    double decade = Math.pow(10, Math.floor(Math.log10((high - low) / steps)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(factor -> factor * decade)
            .filter(size -> (high - low) / size <= steps)
            .findFirst()
            .orElse(10 * decade);
    List<Double> ticks = new ArrayList<>();
    for (long tick = (long) Math.ceil(low / step - 1e-6);
        tick * step <= high + 1e-6 * step;
        tick++) {
      ticks.add(tick * step);
    }
    return ticks;
  }
}
