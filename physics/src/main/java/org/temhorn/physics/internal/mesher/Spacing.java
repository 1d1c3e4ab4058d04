package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Cuts a length into patches that grow geometrically away from its fine details. */
final class Spacing {
  /** A patch may be this many times as long as the field's scale at its finer end. */
  static final double GROWTH = 5;

  /** A length may pass its limit by this factor, so that no sliver is left over. */
  private static final double SLACK = 1.53;

  private record Detail(double place, double size) {}

  private final List<Detail> details = new ArrayList<>();

  Spacing detail(double place, double size) {
    details.add(new Detail(place, size));
    return this;
  }

  /** The distance over which the static field changes at a place. */
  double scale(double place) {
    return details.stream()
        .mapToDouble(detail -> detail.size + Math.abs(place - detail.place))
        .min()
        .orElseThrow();
  }

  /** The ends of the patches between two places, as fractions from 0 to 1. */
  double[] cuts(double from, double to, double longest) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(from, to));
    split(from, to, longest, cuts);
    return cuts.stream().mapToDouble(place -> (place - from) / (to - from)).toArray();
  }

  private void split(double from, double to, double longest, Set<Double> cuts) {
    double length = to - from;
    for (Detail detail : details) {
      double clear = Math.min(detail.place - from, to - detail.place);
      if (clear > detail.size && length > SLACK * GROWTH * detail.size) {
        splitAt(detail.place, from, to, longest, cuts);
        return;
      }
    }
    double finest = GROWTH * Math.min(scale(from), scale(to));
    if (length > SLACK * finest && finest < longest) {
      double piece = Math.min(finest, length / 2);
      splitAt(scale(from) <= scale(to) ? from + piece : to - piece, from, to, longest, cuts);
      return;
    }
    int pieces = (int) Math.ceil(length / longest);
    for (int i = 1; i < pieces; i++) {
      cuts.add(from + length * i / pieces);
    }
  }

  private void splitAt(double cut, double from, double to, double longest, Set<Double> cuts) {
    cuts.add(cut);
    split(from, cut, longest, cuts);
    split(cut, to, longest, cuts);
  }
}
