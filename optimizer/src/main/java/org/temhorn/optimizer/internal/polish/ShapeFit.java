package org.temhorn.optimizer.internal.polish;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.temhorn.optimizer.internal.score.Scorer;
import org.temhorn.optimizer.internal.shape.PlateRows;
import org.temhorn.optimizer.internal.space.DesignSpace;
import org.temhorn.optimizer.internal.sqp.Functions;
import org.temhorn.optimizer.internal.sqp.TrustRegionSqp;
import org.temhorn.optimizer.internal.sqp.WarmStart;
import org.temhorn.physics.geometry.Assembly;
import org.temhorn.physics.geometry.Connector;
import org.temhorn.physics.geometry.FreeSpace;
import org.temhorn.physics.geometry.Mount;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.geometry.PlateSide;

/**
 * Finds the point of a space that keeps the rules and the limits on size, and is nearest to a horn.
 * Nothing is solved.
 */
public final class ShapeFit extends SpaceProblem {
  private static final int MOST_ITERATIONS = 30;
  private static final double TOLERANCE = 5e-4;
  private static final int FEED_PLACES = 6;
  private static final int FLARE_PLACES = 12;

  private final ShapeLimits limits;
  private final Metric distances;
  private final Optional<Assembly> target;

  private ShapeFit(Scorer scorer, DesignSpace space, double[] start, Optional<Assembly> target) {
    super(scorer, space, start);
    this.target = target;
    limits = new ShapeLimits(scorer, space);
    distances = new Metric(scorer.spec());
  }

  /** The nearest to one of its own points. */
  public static double[] withinTheRules(Scorer scorer, DesignSpace space, double[] point) {
    return new ShapeFit(scorer, space, point, Optional.empty()).from(point);
  }

  /** The nearest to a horn of the same construction. */
  public static double[] nearest(Scorer scorer, DesignSpace space, Assembly horn) {
    return new ShapeFit(scorer, space, space.start(), Optional.of(horn)).from(space.start());
  }

  @Override
  public Optional<Functions> costly(double[] point) {
    return Optional.of(new Functions.Builder().add(OBJECTIVE, 0).build());
  }

  @Override
  public Optional<List<double[]>> jacobian(double[] point, Functions values, BitSet binding) {
    return Optional.of(Collections.nCopies(point.length, values.noSlopes()));
  }

  @Override
  public Function<double[], Optional<Functions>> cheapNear(double[] point) {
    return limits.near(
        point,
        (assembly, functions) ->
            target.ifPresent(
                horn ->
                    differences(horn, assembly)
                        .forEach(each -> functions.add(OBJECTIVE, each).add(OBJECTIVE, -each))));
  }

  private double[] from(double[] start) {
    TrustRegionSqp sqp = new TrustRegionSqp(this, start, WarmStart.cold(0.5), TOLERANCE);
    sqp.run(MOST_ITERATIONS);
    return sqp.point();
  }

  private DoubleStream differences(Assembly horn, Assembly own) {
    DoubleStream.Builder differences = DoubleStream.builder();
    for (PlateSide side : PlateSide.values()) {
      addAlong(
          horn,
          PlateRows.feed(horn.plate(side)),
          PlateRows.feed(own.plate(side)),
          FEED_PLACES,
          differences);
      addAlong(
          horn,
          PlateRows.flare(horn.plate(side)),
          PlateRows.flare(own.plate(side)),
          FLARE_PLACES,
          differences);
    }
    if (horn.connector().map(Connector::mount).orElse(null) instanceof Mount.Through wanted
        && own.connector().map(Connector::mount).orElse(null) instanceof Mount.Through pin) {
      differences.add((pin.z() - wanted.z()) / (3 * horn.connector().orElseThrow().pinDiameter()));
    }
    return differences.build();
  }

  private void addAlong(
      Assembly horn, List<PlateRow> wanted, List<PlateRow> own, int places, DoubleConsumer into) {
    for (int place = 0; place <= places; place++) {
      PlateRow from = PlateRows.along(wanted, (double) place / places);
      PlateRow to = PlateRows.along(own, (double) place / places);
      distances.between(from, to, Metric.gapAt(from, horn)).forEach(into);
      PlateRow film = PlateRows.along(own, (place + 0.3) / places);
      into.accept(
          film.sheetResistance() > 0
              ? (film.sheetResistance()
                      - PlateRows.along(wanted, (place + 0.3) / places).sheetResistance())
                  / FreeSpace.IMPEDANCE
              : 0);
    }
  }
}
