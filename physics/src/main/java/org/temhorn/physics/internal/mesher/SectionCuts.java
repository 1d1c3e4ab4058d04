package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Dielectric;
import org.temhorn.physics.geometry.PlateSide;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Finds where a slice of a loft must be cut across one direction of its sections: wherever a
 * plate's edge meets it, since the field is singular there. A cut is the fraction of the way across
 * a section, by place.
 */
final class SectionCuts {
  /** A cut stays this share of a section away from its sides. */
  static final double SLIVER = 0.04;

  /** An edge counts if it is nearer than this share of the gap, and of the body's thickness. */
  private static final double NEAR = 0.25;

  private final MeshChoices choices;
  private final MetalShape metal;
  private final LoftPiece slice;
  private final int direction;
  private final double middle;
  private final List<DoubleUnaryOperator> cuts = new ArrayList<>();

  SectionCuts(MeshChoices choices, MetalShape metal, LoftPiece slice, int direction) {
    this.choices = choices;
    this.metal = metal;
    this.slice = slice;
    this.direction = direction;
    middle = (slice.from() + slice.to()) / 2;
  }

  /** Adds a cut at one x. */
  void addAt(double x) {
    cuts.add(place -> fractionAt(x, 0.5, place));
  }

  /** Whether x grows along this direction. */
  boolean runsOutward() {
    return point(0, 0.5, middle).x() < point(1, 0.5, middle).x();
  }

  /** Adds a cut under each edge of a plate that lies on the body and ends within its width. */
  void addUnderPlates() {
    for (PlateSide plate : PlateSide.values()) {
      for (int side : new int[] {0, 1}) {
        DoubleUnaryOperator cut =
            place ->
                fractionAt(metal.nearest(plate, point(0.5, side, place)).halfWidth(), side, place);
        add(cut, 3 * SLIVER, fraction -> metal.touches(plate, point(fraction, side, middle)));
      }
    }
  }

  /** Adds a cut at each face of a plate whose rim the body stands against, as a side wall does. */
  void addBesidePlates() {
    for (PlateSide plate : PlateSide.values()) {
      for (double depth : metal.faceDepths()) {
        for (int side : new int[] {0, 1}) {
          add(
              place -> crossing(plate, depth, side, place),
              SLIVER,
              fraction -> isAtRim(plate, point(fraction, side, middle)));
          // A loft that runs along x meets the rim with its first or its last section.
          double end = side == 0 ? slice.from() : slice.to();
          add(
              place -> crossing(plate, depth, 0.5, end),
              SLIVER,
              fraction ->
                  isAtRim(plate, point(fraction, 0.2, end))
                      && isAtRim(plate, point(fraction, 0.8, end)));
        }
      }
    }
  }

  /** The bands between the cuts, each of which is held clear of the one before and of the side. */
  List<LoftPiece.Band> bands() {
    List<LoftPiece.Band> bands = new ArrayList<>();
    DoubleUnaryOperator start = place -> 0;
    for (int i = 0; i < cuts.size(); i++) {
      DoubleUnaryOperator before = start;
      DoubleUnaryOperator cut = cuts.get(i);
      double most = 1 - SLIVER / 4 * (cuts.size() - i);
      start =
          place ->
              Math.min(
                  most,
                  Math.max(before.applyAsDouble(place) + SLIVER / 4, cut.applyAsDouble(place)));
      bands.add(new LoftPiece.Band(before, start));
    }
    bands.add(new LoftPiece.Band(start, place -> 1));
    return bands;
  }

  /** Keeps the cuts in order, and leaves out one that lies too near a side or another cut. */
  private void add(DoubleUnaryOperator cut, double apart, DoublePredicate isWanted) {
    double[] index =
        choices.numbers(
            () -> {
              double fraction = cut.applyAsDouble(middle);
              double[] others = cuts.stream().mapToDouble(c -> c.applyAsDouble(middle)).toArray();
              return Math.min(fraction, 1 - fraction) > SLIVER
                      && DoubleStream.of(others)
                          .allMatch(other -> Math.abs(other - fraction) > apart)
                      && isWanted.test(fraction)
                  ? new double[] {
                    (double) DoubleStream.of(others).filter(other -> other < fraction).count()
                  }
                  : new double[0];
            });
    if (index.length > 0) {
      cuts.add((int) index[0], cut);
    }
  }

  private boolean isAtRim(PlateSide plate, Vec3 point) {
    double thinnest =
        Math.min(
            slice.to() - slice.from(),
            Math.min(slice.loft().span(0, middle), slice.loft().span(1, middle)));
    Profile.Nearest nearest = metal.nearest(plate, point);
    double beyond = point.x() - nearest.halfWidth();
    return beyond > -Dielectric.TOUCHING
        && Math.hypot(nearest.distance(), beyond)
            < NEAR * Math.min(thinnest, metal.fieldScale(point));
  }

  /**
   * Where a line across a section passes a depth behind a plate's inner face, by Newton's method.
   */
  private double crossing(PlateSide plate, double depth, double side, double place) {
    double run =
        metal.depth(plate, point(1, side, place)) - metal.depth(plate, point(0, side, place));
    double fraction = 0.5;
    for (int step = 0; step < 4 && Math.abs(run) > Dielectric.TOUCHING; step++) {
      fraction -= (metal.depth(plate, point(fraction, side, place)) - depth) / run;
      fraction = Math.max(0, Math.min(1, fraction));
    }
    return Math.abs(run) > Dielectric.TOUCHING ? fraction : 0;
  }

  private double fractionAt(double x, double side, double place) {
    double start = point(0, side, place).x();
    double run = point(1, side, place).x() - start;
    return Math.abs(run) < 1e-12 ? 1 : (x - start) / run;
  }

  private Vec3 point(double fraction, double side, double place) {
    return direction == 0
        ? slice.loft().point(fraction, side, place)
        : slice.loft().point(side, fraction, place);
  }
}
