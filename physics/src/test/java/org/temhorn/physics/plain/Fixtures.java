package org.temhorn.physics.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.temhorn.physics.geometry.Feed;
import org.temhorn.physics.geometry.Horn;
import org.temhorn.physics.geometry.Station;
import org.temhorn.physics.geometry.StripLine;
import org.temhorn.physics.response.Band;
import org.temhorn.physics.response.Sampling;
import org.temhorn.physics.taper.ExponentialTaper;
import org.temhorn.physics.taper.HeckenTaper;
import org.temhorn.physics.taper.HornDesign;
import org.temhorn.physics.taper.KlopfensteinTaper;
import org.temhorn.physics.taper.LinearTaper;
import org.temhorn.physics.taper.SplineTaper;
import org.temhorn.physics.taper.Taper;
import org.temhorn.physics.taper.TaperFamily;

/** Seeded horns for the property tests, and the evaluation that the benchmarks time. */
public final class Fixtures {
  public static final Feed FEED = Feed.matched(50, 1.6e-3, 10e-3);
  public static final Band UWB = new Band(3.1e9, 10.6e9);

  /** S11 at 64 frequencies, and both cuts of 91 angles at 8. */
  public static final Sampling EVALUATION =
      new Sampling(50, UWB.evenly(64), UWB.evenly(8), Sampling.USUAL_ANGLES);

  private Fixtures() {}

  /** A design of each family in turn, for the band above. */
  public static HornDesign design(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    double length = random.nextDouble(0.03, 0.13);
    double flare = Math.toRadians(random.nextDouble(10, 85));
    double rate = random.nextDouble(0, 4);
    double end = random.nextDouble(120, 380);
    double shape = random.nextDouble(1, 5);
    Taper taper =
        switch (TaperFamily.values()[seed % TaperFamily.values().length]) {
          case LINEAR ->
              new LinearTaper(
                  2 * length * Math.tan(flare / 2) * StripLine.widthOverGap(end) + 0.005);
          case EXPONENTIAL -> new ExponentialTaper(rate, end);
          case KLOPFENSTEIN -> new KlopfensteinTaper(rate, end, shape);
          case HECKEN -> new HeckenTaper(rate, end, shape);
          case SPLINE ->
              new SplineTaper(
                  List.of(1.0, 1 + rate, 1 + rate * shape),
                  List.of(55 + 8 * shape, end / 2 + 30, end));
        };
    return new HornDesign(FEED, length, flare, taper);
  }

  /** A table that no one would build: folds, steps, necks, any origin and any proportions. */
  public static Horn wild(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<Station> stations = new ArrayList<>();
    double z = random.nextDouble(-0.1, 0.05);
    for (int count = random.nextInt(2, 12); count > 0; count--) {
      stations.add(
          new Station(
              z, Math.pow(10, random.nextDouble(-4, -1)), Math.pow(10, random.nextDouble(-4, -1))));
      z += Math.pow(10, random.nextDouble(-7, -1.3));
    }
    return new Horn(stations);
  }

  /** Flat plates without a feed, cut into 64 facets. */
  public static Horn of64Sections(double length, double gap, double width) {
    Station throat = new Station(0, 1.6e-3, 12e-3);
    Station aperture = new Station(length, gap, width);
    return new Horn(
        IntStream.rangeClosed(0, 64).mapToObj(i -> throat.toward(aperture, i / 64.0)).toList());
  }
}
