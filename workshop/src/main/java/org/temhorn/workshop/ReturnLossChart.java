package org.temhorn.workshop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.temhorn.formats.store.Decimals;
import org.temhorn.physics.response.Reflection;
import org.temhorn.workshop.Drawing.Anchor;

/** The match as a network analyser shows it: |S11| in decibels, falling from 0 at the top. */
final class ReturnLossChart {
  private static final double HEIGHT = 52;
  private static final int DEEPEST = 40;
  private static final double TEXT_SIZE = 2.8;

  private ReturnLossChart() {}

  /** In dB, and finite even for a perfect match. */
  static double returnLoss(Reflection reflection, int point) {
    return -20 * Math.log10(Math.max(1e-5, reflection.magnitude(point)));
  }

  static Drawing of(Reflection reflection, double width) {
    double low = reflection.frequency(0) / 1e9;
    double high = reflection.frequency(reflection.size() - 1) / 1e9;
    Drawing chart = new Drawing();
    for (int level = 0; level <= DEEPEST; level += 10) {
      Point left = new Point(0, -HEIGHT * level / DEEPEST);
      chart
          .line(Layer.GUIDE, left, left.plus(width, 0))
          .text(left.plus(-1.5, -1), String.valueOf(-level), TEXT_SIZE, Anchor.END);
    }
    double decade = Math.pow(10, Math.floor(Math.log10((high - low) / 10)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(m -> m * decade)
            .filter(s -> (high - low) / s <= 12)
            .findFirst()
            .orElseThrow();
    for (long tick = (long) Math.ceil(low / step - 1e-6);
        tick * step <= high + 1e-6 * step;
        tick++) {
      Point top = new Point(width * (tick * step - low) / (high - low), 0);
      chart
          .line(Layer.GUIDE, top, top.plus(0, -HEIGHT))
          .text(
              top.plus(0, -HEIGHT - 4),
              Decimals.significant(tick * step, 6),
              TEXT_SIZE,
              Anchor.MIDDLE);
    }
    List<Point> trace = new ArrayList<>();
    for (int i = 0; i < reflection.size(); i++) {
      double depth = Math.max(0, Math.min(DEEPEST, returnLoss(reflection, i))) / DEEPEST;
      trace.add(
          new Point(width * (reflection.frequency(i) / 1e9 - low) / (high - low), -HEIGHT * depth));
    }
    return chart
        .rectangle(Layer.NOTE, new Point(0, -HEIGHT), new Point(width, 0))
        .line(Layer.TRACE, trace)
        .text(new Point(width / 2, -HEIGHT - 8.5), "Frequency (GHz)", TEXT_SIZE, Anchor.MIDDLE)
        .upwardText(new Point(-8.5, -HEIGHT / 2), "|S11| (dB)", TEXT_SIZE, Anchor.MIDDLE);
  }
}
