package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.temhorn.physics.internal.patch.CellSide;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/**
 * Finds where a loft's cells must end along its length: at its kinks, where it meets or leaves a
 * plate, and where the wave or the feed needs it. One cell follows any number of sections.
 */
final class LoftCuts {
  /** A body may stray from its sections by this many times what a plate may from its rows. */
  private static final double LOOSER = 4;

  /** A cell may be this many times as long as a patch, beside the field's scale. */
  private static final double LONGER = 1.5;

  private static final int SAMPLES = 16;

  private final LoftShape loft;
  private final MetalShape metal;
  private final MeshBuilder mesh;
  private final double longest;

  private record Misfit(int section, double overTolerance) {}

  private LoftCuts(LoftShape loft, MetalShape metal, MeshBuilder mesh, double longest) {
    this.loft = loft;
    this.metal = metal;
    this.mesh = mesh;
    this.longest = longest;
  }

  /**
   * The places in order, with both ends. On a changed loft with as many sections, they keep to
   * their sections.
   *
   * @param longest a cell, for the wave in this material
   */
  static double[] of(LoftShape loft, MetalShape metal, MeshBuilder mesh, double longest) {
    MeshChoices choices = mesh.choices();
    double[] shares = choices.numbers(() -> new LoftCuts(loft, metal, mesh, longest).shares());
    double[] places = DoubleStream.of(shares).map(share -> share * loft.length()).toArray();
    double[] stations =
        choices.numbers(() -> DoubleStream.of(places).map(loft::stationAt).toArray());
    return choices.number(loft.sections()) == loft.sections()
        ? DoubleStream.of(stations).map(loft::placeAt).toArray()
        : places;
  }

  /** The fractions of a length at which its cells end, shrinking toward the finest field on it. */
  static double[] graded(DoubleUnaryOperator scaleAtFraction, double length, double longest) {
    int finest = 0;
    double[] scales = new double[SAMPLES / 2 + 1];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = scaleAtFraction.applyAsDouble(i / (scales.length - 1.0));
      finest = scales[i] < scales[finest] ? i : finest;
    }
    return new Spacing()
        .detail(length * finest / (scales.length - 1), LONGER * scales[finest])
        .cuts(0, length, longest);
  }

  private double[] shares() {
    List<Double> fixed = new ArrayList<>(kinks().stream().map(loft::place).toList());
    addContactEnds(fixed);
    DoubleStream.Builder places = DoubleStream.builder().add(0);
    for (int i = 1; i < fixed.size(); i++) {
      double from = fixed.get(i - 1);
      double length = fixed.get(i) - from;
      double[] cuts = graded(fraction -> finestScale(from + fraction * length), length, longest);
      DoubleStream.of(cuts).skip(1).forEach(cut -> places.add(from + cut * length));
    }
    return places.build().map(place -> Math.min(1, place / loft.length())).toArray();
  }

  private double finestScale(double place) {
    double finest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 9; i++) {
      finest =
          Math.min(finest, metal.fieldScale(loft.point(i % 3 / 2.0, (i - i % 3) / 6.0, place)));
    }
    return finest;
  }

  private List<Integer> kinks() {
    TreeSet<Integer> steps = new TreeSet<>(List.of(0, loft.sections() - 1));
    for (int i = 1; i < loft.sections(); i++) {
      if (!loft.isSolid(loft.place(i - 1), loft.place(i))) {
        steps.addAll(List.of(i - 1, i));
      }
    }
    return Creases.between(
        steps,
        (first, last) -> {
          Misfit misfit = worstMisfit(first, last);
          return misfit.overTolerance > 1 ? OptionalInt.of(misfit.section) : OptionalInt.empty();
        });
  }

  private Misfit worstMisfit(int first, int last) {
    double from = loft.place(first);
    double to = loft.place(last);
    List<SpaceCurve> fitted = loft.fit(from, to);
    Misfit worst = new Misfit(first, 0);
    for (int section = first + 1; section < last; section++) {
      double place = loft.place(section);
      Vec3[] corners = loft.corners(place);
      double thinnest = Math.min(loft.span(0, place), loft.span(1, place));
      for (int i = 0; i < corners.length; i++) {
        double scale = Math.min(Math.PI / mesh.wavenumber(), metal.fieldScale(corners[i]));
        double tolerance =
            Math.min(thinnest / 4, LOOSER * mesh.resolution().shapeTolerance() * scale);
        double miss = fitted.get(i).at((place - from) / (to - from)).distanceTo(corners[i]);
        if (miss > worst.overTolerance * tolerance) {
          worst = new Misfit(section, miss / tolerance);
        }
      }
    }
    return worst;
  }

  private void addContactEnds(List<Double> cuts) {
    double step = loft.length() / SAMPLES;
    for (int i = 1; i < SAMPLES; i++) {
      double low = (i - 0.5) * step;
      double high = low + step;
      int before = contacts(low);
      if (before == contacts(high)) {
        continue;
      }
      for (int halving = 0; halving < 8; halving++) {
        double middle = (low + high) / 2;
        boolean isBefore = contacts(middle) == before;
        low = isBefore ? middle : low;
        high = isBefore ? high : middle;
      }
      double place = low;
      if (cuts.stream().allMatch(cut -> Math.abs(cut - place) > step / 2)) {
        cuts.add(place);
      }
    }
    Collections.sort(cuts);
  }

  /** A bit for each of two points on each side of a section, which is set if it is on a plate. */
  private int contacts(double place) {
    int bits = 0;
    for (CellSide side : CellSide.ALL.subList(0, 4)) {
      for (double along : new double[] {0.1, 0.9}) {
        double[] at = side.parameters(along, 0);
        bits = 2 * bits + (metal.touchesPlate(loft.point(at[0], at[1], place)) ? 1 : 0);
      }
    }
    return bits;
  }
}
