package org.temhorn.benchmarks.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Buildability;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.FreeSpace;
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

/**
 * Horns from everywhere that a search goes, and from somewhat beyond. Only size in wavelengths
 * matters, so all are drawn for one top frequency.
 */
final class RandomHorns {
  static final double TOP = 10e9;
  static final double WAVELENGTH = FreeSpace.wavelength(TOP);

  private static final int STREAM = 1;

  private RandomHorns() {}

  static Horn number(int index) {
    Dice dice = new Dice(STREAM, index);
    // Plates far wider than long ring from side to side, and no search keeps them.
    double widest = dice.chance(0.85) ? 1.8 : 3.5;
    while (true) {
      Horn horn = draw(dice);
      if (Buildability.isBuildable(horn) && horn.width() < widest * horn.pathLength()) {
        return horn;
      }
    }
  }

  /** Half are the spec's default, nearly; the rest have other gaps, lengths and impedances. */
  static Feed feed(Dice dice) {
    boolean usual = dice.chance(0.5);
    double impedance = usual || dice.chance(0.4) ? 50 : dice.scaleBetween(25, 220);
    double gap = WAVELENGTH / (usual ? dice.scaleBetween(15, 22) : dice.scaleBetween(7, 70));
    double length = WAVELENGTH * (usual ? dice.between(0.28, 0.4) : dice.scaleBetween(0.05, 1.3));
    return Feed.matched(impedance, gap, !usual && dice.chance(0.1) ? 0 : length);
  }

  private static Horn draw(Dice dice) {
    double length = WAVELENGTH * Math.sqrt(dice.scaleBetween(0.5, 8) * dice.scaleBetween(1, 9));
    double flare = Math.toRadians(dice.chance(0.88) ? dice.between(10, 90) : dice.between(0, 125));
    boolean isLinear = dice.chance(0.22);
    Feed feed = dice.chance(isLinear ? 0.4 : 0.06) ? withTransition(dice) : feed(dice);
    double gap = feed.throat().gap() + 2 * length * Math.tan(flare / 2);
    double start = StripLine.impedance(feed.throat().width() / feed.throat().gap());
    double end = dice.chance(0.8) ? dice.scaleBetween(100, 420) : dice.scaleBetween(60, 600);
    double rate = dice.chance(0.15) ? 0 : dice.between(0, dice.chance(0.5) ? 4.5 : 7);
    if (!isLinear && dice.chance(0.1)) {
      return drawnWidth(dice, feed, length, gap, gap * StripLine.widthOverGap(end));
    }
    Taper taper =
        isLinear
            ? new LinearTaper(gap * StripLine.widthOverGap(end))
            : switch (dice.below(6)) {
              case 0 -> new ExponentialTaper(rate, end);
              case 1 -> new KlopfensteinTaper(rate, end, dice.between(1, 6));
              case 2 -> new HeckenTaper(rate, end, dice.between(0, 5));
              default -> spline(dice, rate, start, end);
            };
    return new HornDesign(feed, length, flare, taper).horn();
  }

  /** As the thesis feeds its horns. */
  private static Feed withTransition(Dice dice) {
    double gap = WAVELENGTH / dice.scaleBetween(10, 35);
    double width = gap * dice.between(4, 6.5);
    double growth = dice.between(1.5, 4);
    Feed.Transition transition =
        new Feed.Transition(
            gap * dice.between(3, 10), gap * growth, width * growth * dice.between(0.85, 1.1));
    return new Feed(gap, width, gap * dice.between(3, 10), Optional.of(transition));
  }

  private static Taper spline(Dice dice, double rate, double start, double end) {
    double roughness = dice.between(0.2, 1);
    DoubleUnaryOperator gapWaves = waves(dice, 3, 1.2 * roughness);
    DoubleUnaryOperator impedanceWaves = waves(dice, 5, 0.6 * roughness);
    return new SplineTaper(
        IntStream.rangeClosed(0, 4)
            .mapToObj(i -> Math.exp(rate * i / 4 + gapWaves.applyAsDouble(i / 4.0)))
            .toList(),
        IntStream.rangeClosed(1, 6)
            .mapToObj(
                i ->
                    start
                        * Math.pow(end / start, i / 6.0)
                        * Math.exp(impedanceWaves.applyAsDouble(i / 6.0)))
            .map(impedance -> Math.min(impedance, 950))
            .toList());
  }

  private static DoubleUnaryOperator waves(Dice dice, int count, double strength) {
    double[] amplitudes = new double[count];
    Arrays.setAll(amplitudes, i -> dice.between(-strength, strength) / Math.pow(i + 1, 1.5));
    return along ->
        IntStream.range(0, count)
            .mapToDouble(i -> amplitudes[i] * Math.sin(Math.PI * (i + 1) * along))
            .sum();
  }

  /**
   * As people draw them: the gap and the width each on a curve of its own, with no impedance law.
   */
  private static Horn drawnWidth(Dice dice, Feed feed, double length, double gap, double width) {
    Station throat = feed.throat();
    DoubleUnaryOperator opening = curve(dice);
    DoubleUnaryOperator widening = curve(dice);
    int facets = dice.chance(0.3) ? 2 + dice.below(6) : 24;
    List<Station> stations = new ArrayList<>(feed.stations());
    for (int i = 1; i <= facets; i++) {
      double along = (double) i / facets;
      stations.add(
          new Station(
              along * length,
              throat.gap() + (gap - throat.gap()) * opening.applyAsDouble(along),
              throat.width() + (width - throat.width()) * widening.applyAsDouble(along)));
    }
    return new Horn(stations);
  }

  private static DoubleUnaryOperator curve(Dice dice) {
    double rate = dice.between(-1.5, 4.5);
    double power = dice.scaleBetween(0.8, 2.5);
    return switch (dice.below(4)) {
      case 0 -> along -> along;
      case 1 -> along -> Math.pow(along, power);
      default -> along -> Math.expm1(rate * along) / Math.expm1(rate);
    };
  }
}
