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

  private RandomHorns() {}

  static Horn number(long seed, int index) {
    SeededRandom random = new SeededRandom(seed, SeededRandom.Stream.HORNS, index);
    // Plates far wider than long ring from side to side, and no search keeps them.
    double widest = random.chance(0.85) ? 1.8 : 3.5;
    while (true) {
      Horn horn = draw(random);
      if (Buildability.isBuildable(horn) && horn.width() < widest * horn.pathLength()) {
        return horn;
      }
    }
  }

  /** Half are the spec's default, nearly; the rest have other gaps, lengths and impedances. */
  static Feed feed(SeededRandom random) {
    boolean usual = random.chance(0.5);
    double impedance = usual || random.chance(0.4) ? 50 : random.scaleBetween(25, 220);
    double gap = WAVELENGTH / (usual ? random.scaleBetween(15, 22) : random.scaleBetween(7, 70));
    double length =
        WAVELENGTH * (usual ? random.between(0.28, 0.4) : random.scaleBetween(0.05, 1.3));
    return Feed.matched(impedance, gap, !usual && random.chance(0.1) ? 0 : length);
  }

  private static Horn draw(SeededRandom random) {
    double length = WAVELENGTH * Math.sqrt(random.scaleBetween(0.5, 8) * random.scaleBetween(1, 9));
    double flare =
        Math.toRadians(random.chance(0.88) ? random.between(10, 90) : random.between(0, 125));
    boolean isLinear = random.chance(0.22);
    Feed feed = random.chance(isLinear ? 0.4 : 0.06) ? withTransition(random) : feed(random);
    double gap = feed.throat().gap() + 2 * length * Math.tan(flare / 2);
    double start = StripLine.impedance(feed.throat().width() / feed.throat().gap());
    double end = random.chance(0.8) ? random.scaleBetween(100, 420) : random.scaleBetween(60, 600);
    double rate = random.chance(0.15) ? 0 : random.between(0, random.chance(0.5) ? 4.5 : 7);
    if (!isLinear && random.chance(0.1)) {
      return drawnWidth(random, feed, length, gap, gap * StripLine.widthOverGap(end));
    }
    Taper taper =
        isLinear
            ? new LinearTaper(gap * StripLine.widthOverGap(end))
            : switch (random.below(6)) {
              case 0 -> new ExponentialTaper(rate, end);
              case 1 -> new KlopfensteinTaper(rate, end, random.between(1, 6));
              case 2 -> new HeckenTaper(rate, end, random.between(0, 5));
              default -> spline(random, rate, start, end);
            };
    return new HornDesign(feed, length, flare, taper).horn();
  }

  /** As the thesis feeds its horns. */
  private static Feed withTransition(SeededRandom random) {
    double gap = WAVELENGTH / random.scaleBetween(10, 35);
    double width = gap * random.between(4, 6.5);
    double growth = random.between(1.5, 4);
    Feed.Transition transition =
        new Feed.Transition(
            gap * random.between(3, 10), gap * growth, width * growth * random.between(0.85, 1.1));
    return new Feed(gap, width, gap * random.between(3, 10), Optional.of(transition));
  }

  private static Taper spline(SeededRandom random, double rate, double start, double end) {
    double roughness = random.between(0.2, 1);
    DoubleUnaryOperator gapWaves = waves(random, 3, 1.2 * roughness);
    DoubleUnaryOperator impedanceWaves = waves(random, 5, 0.6 * roughness);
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

  private static DoubleUnaryOperator waves(SeededRandom random, int count, double strength) {
    double[] amplitudes = new double[count];
    Arrays.setAll(amplitudes, i -> random.between(-strength, strength) / Math.pow(i + 1, 1.5));
    return along ->
        IntStream.range(0, count)
            .mapToDouble(i -> amplitudes[i] * Math.sin(Math.PI * (i + 1) * along))
            .sum();
  }

  /**
   * As people draw them: the gap and the width each on a curve of its own, with no impedance law.
   */
  private static Horn drawnWidth(
      SeededRandom random, Feed feed, double length, double gap, double width) {
    Station throat = feed.throat();
    DoubleUnaryOperator opening = curve(random);
    DoubleUnaryOperator widening = curve(random);
    int facets = random.chance(0.3) ? 2 + random.below(6) : 24;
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

  private static DoubleUnaryOperator curve(SeededRandom random) {
    double rate = random.between(-1.5, 4.5);
    double power = random.scaleBetween(0.8, 2.5);
    return switch (random.below(4)) {
      case 0 -> along -> along;
      case 1 -> along -> Math.pow(along, power);
      default -> along -> Math.expm1(rate * along) / Math.expm1(rate);
    };
  }
}
