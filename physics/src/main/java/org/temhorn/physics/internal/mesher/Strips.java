package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;

/** Cuts a plate into strips along its length. */
record Strips(MeshBuilder mesh, Profile plate, Spacing spacing) {
  /** An edge this much wider than its joint is joined all along. */
  private static final double OVERHANG = 1.06;

  /** The share of an edge that is joined to one of another width. */
  static double joinedShare(MeshBuilder mesh, double joint, double own) {
    return mesh.choices().flag(own > OVERHANG * joint) ? Math.min(0.99, joint / own) : 1;
  }

  /**
   * @param creases the rows at which strips must end
   * @param joined the share of the first edge that is not free
   */
  List<Strip> between(double from, double to, List<Integer> creases, double joined) {
    List<Double> places = new ArrayList<>(List.of(from));
    creases.stream()
        .filter(row -> row > 0 && row < plate.rows() - 1)
        .forEach(row -> places.add(plate.place(row)));
    places.add(to);
    int last = places.size() - 1;
    double[] steepness = new double[last + 2];
    for (int i = 1; i <= last; i++) {
      if (places.get(i) <= places.get(i - 1)) {
        throw new MeshMismatchException("its pin has passed a corner of a plate");
      }
      steepness[i] =
          mesh.choices()
              .number(SteepRamp.steepness(plate.at(places.get(i - 1)), plate.at(places.get(i))));
    }
    List<Strip> strips = new ArrayList<>();
    for (int i = 1; i <= last; i++) {
      double begin = places.get(i - 1);
      double finish = places.get(i);
      if (steepness[i] <= SteepRamp.LEAST_STEEPNESS) {
        Strip.End start =
            i == 1 ? new Strip.End(joined, false) : end(begin, places.get(i - 2), steepness[i - 1]);
        Strip.End end =
            i < last
                ? end(finish, places.get(i + 1), steepness[i + 1])
                : to == plate.length() ? Strip.End.FREE : Strip.End.JOINED;
        strips.addAll(cut(new Strip.Plain(begin, finish, start, end)));
      } else if (steepness[i] < SteepRamp.STEP || i == 1) {
        strips.add(new Strip.Ramp(begin, finish));
      }
    }
    return strips;
  }

  /** An end that meets a neighbour, which reaches to the place beyond. */
  private Strip.End end(double place, double beyond, double steepness) {
    if (steepness <= SteepRamp.LEAST_STEEPNESS) {
      return Strip.End.JOINED;
    }
    double share = joinedShare(mesh, plate.at(beyond).width(), plate.at(place).width());
    return new Strip.End(share, steepness < SteepRamp.STEP);
  }

  /** A strip is graded to one end only, so two ends that need it need two strips. */
  private List<Strip> cut(Strip.Plain whole) {
    double length = whole.to() - whole.from();
    double[] cuts =
        mesh.choices()
            .numbers(
                () -> {
                  double slant = plate.edge(whole.from(), whole.to()).length() / length;
                  double[] even =
                      spacing.cuts(whole.from(), whole.to(), mesh.longestPatch() / slant);
                  boolean both = whole.start().inner() < 1 && whole.end().inner() < 1;
                  return both && even.length == 2 ? new double[] {0, 0.5, 1} : even;
                });
    List<Strip> strips = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      boolean isLast = i == cuts.length - 1;
      strips.add(
          new Strip.Plain(
              whole.from() + cuts[i - 1] * length,
              isLast ? whole.to() : whole.from() + cuts[i] * length,
              i == 1 ? whole.start() : Strip.End.JOINED,
              isLast ? whole.end() : Strip.End.JOINED));
    }
    return strips;
  }
}
