package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Curve;
import org.temhorn.physics.internal.patch.Edge;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;

/** Cuts half a plate into strips along its length, and each strip into columns across it. */
final class PlateMesher {
  /** A plate this much wider than its joint is joined all along its first edge. */
  private static final double OVERHANG = 1.06;

  /** Each column is this many times as far out as the one before. */
  private static final double COLUMN_GROWTH = 4;

  private final MeshBuilder mesh;
  private final Profile plate;
  private final Profile other;
  private final Part part;
  private final List<Integer> creases;
  private final Spacing spacing = new Spacing();

  /** The edges that begin and end a run of strips, from the centre line outward. */
  private record Run(List<Edge> start, List<Edge> end) {}

  PlateMesher(MeshBuilder mesh, Profile plate, Profile other, Part part) {
    this.mesh = mesh;
    this.plate = plate;
    this.other = other;
    this.part = part;
    creases =
        DoubleStream.of(
                mesh.choices()
                    .numbers(
                        () ->
                            Creases.of(plate, other, mesh).stream().mapToDouble(i -> i).toArray()))
            .mapToObj(row -> (int) row)
            .toList();
    for (int row : creases) {
      spacing.detail(plate.place(row), (row == 0 ? 1 : 1.5) * fieldScale(plate.row(row)));
    }
    for (PlateRow end : List.of(other.row(0), other.row(other.rows() - 1))) {
      Profile.Nearest facing = plate.nearestTo(end);
      spacing.detail(facing.place(), 1.5 * facing.distance());
    }
  }

  /**
   * Meshes a plate whose first edge is joined to something.
   *
   * @param joint how far from the centre line the joint reaches
   * @return the edges along the joint
   */
  List<Edge> joinedAtStart(double joint) {
    double halfWidth = plate.row(0).width() / 2;
    boolean overhangs = mesh.choices().flag(halfWidth > OVERHANG * joint);
    if (overhangs) {
      spacing.detail(0, joint);
    }
    double share = overhangs ? joint / halfWidth : 1;
    List<Edge> start = run(0, plate.length(), creases, share, Optional.empty()).start;
    return overhangs ? start.subList(0, 1) : start;
  }

  /**
   * Meshes a plate around a round part that meets it at right angles.
   *
   * @return the edges of the circle
   */
  List<Edge> around(CoaxialFrame frame, double radius) {
    PinBox box = PinBox.around(mesh, plate, creases, plate.placeOf(frame.centre().z()), radius);
    spacing.detail(box.from(), box.size() / 2).detail(box.to(), box.size() / 2);
    Curve edge = plate.edge(box.from(), box.to());
    List<Integer> ring =
        new RoundParts(mesh)
            .surround(
                frame,
                radius,
                box.outline(edge),
                box.hasFreeEdge() ? Grading.TO_END : Grading.EVEN,
                part,
                plate.at(plate.placeOf(frame.centre().z())).sheetResistance());
    List<Edge> back = new ArrayList<>(List.of(Edge.tEnd(ring.get(0))));
    List<Edge> front = new ArrayList<>(List.of(Edge.tEnd(ring.get(2))));
    if (box.share() < 1) {
      Patch.Axis along = mesh.axis(Grading.EVEN, edge.length(), 0.8);
      List<Integer> beside = columns(box.from(), box.to(), along, box.share(), 1, Optional.of(box));
      mesh.join(Edge.tEnd(ring.get(1)), Edge.tStart(beside.get(0)));
      beside.forEach(patch -> back.add(Edge.vStart(patch)));
      beside.forEach(patch -> front.add(Edge.vEnd(patch)));
    }
    if (box.from() > 0) {
      mesh.join(run(0, box.from(), box.creasesBefore(), 0, Optional.of(box)).end, back);
    }
    if (box.to() < plate.length()) {
      mesh.join(
          run(box.to(), plate.length(), box.creasesAfter(), 1, Optional.of(box)).start, front);
    }
    return ring.stream().map(Edge::tStart).toList();
  }

  /**
   * @param joined the share of the first edge that is not free
   */
  private Run run(double from, double to, List<Integer> rows, double joined, Optional<PinBox> box) {
    List<Double> places = places(from, to, rows, joined < 1 && to == plate.length());
    List<Edge> start = List.of();
    List<Edge> end = List.of();
    for (int i = 1; i < places.size(); i++) {
      double begin = places.get(i - 1);
      double finish = places.get(i);
      Grading grading =
          i == 1 && joined < 1
              ? Grading.TO_START
              : i == places.size() - 1 && to == plate.length() ? Grading.TO_END : Grading.EVEN;
      double scale = Math.min(spacing.scale(begin), spacing.scale(finish));
      double length = plate.edge(begin, finish).length();
      // A strip that is short against the field's own scale needs fewer terms.
      double shortness = Math.min(0.5, 0.6 * Math.log(length / (3 * scale)));
      Patch.Axis along =
          mesh.axis(grading, length, Math.max(-2, shortness) + (grading == Grading.EVEN ? 0 : 0.7));
      List<Integer> strip =
          columns(begin, finish, along, 0, i == 1 && joined > 0 ? joined : 1, box);
      List<Edge> starts = strip.stream().map(Edge::vStart).toList();
      if (i == 1) {
        start = starts;
      } else {
        mesh.join(end, starts);
      }
      end = strip.stream().map(Edge::vEnd).toList();
    }
    return new Run(start, end);
  }

  /** The strips' ends. A strip is graded to one free edge only, so two such edges need two. */
  private List<Double> places(double from, double to, List<Integer> rows, boolean bothEndsFree) {
    List<Double> fixed = new ArrayList<>(List.of(from));
    rows.stream()
        .filter(row -> row > 0 && row < plate.rows() - 1)
        .forEach(row -> fixed.add(plate.place(row)));
    fixed.add(to);
    List<Double> places = new ArrayList<>(List.of(from));
    for (int i = 1; i < fixed.size(); i++) {
      double begin = fixed.get(i - 1);
      double finish = fixed.get(i);
      if (finish <= begin) {
        throw new MeshMismatchException("its pin has passed a corner of a plate");
      }
      double[] cuts =
          mesh.choices()
              .numbers(
                  () -> {
                    double slant = plate.edge(begin, finish).length() / (finish - begin);
                    return spacing.cuts(begin, finish, mesh.longestPatch() / slant);
                  });
      for (int cut = 1; cut < cuts.length - 1; cut++) {
        places.add(begin + cuts[cut] * (finish - begin));
      }
      places.add(finish);
    }
    if (bothEndsFree && places.size() == 2) {
      places.add(1, (from + to) / 2);
    }
    return places;
  }

  /**
   * The patches of one strip, from a share of its half-width out to its edge.
   *
   * @param joint a share at which the first column must end; 1 for none
   */
  private List<Integer> columns(
      double from, double to, Patch.Axis along, double inner, double joint, Optional<PinBox> box) {
    Curve edge = plate.edge(from, to);
    double widest = Math.max(edge.at(0.5).x(), Math.max(edge.at(0).x(), edge.at(1).x()));
    double first = joint < 1 ? joint : inner;
    double[] cuts = mesh.choices().numbers(() -> columnCuts(from, to, first, widest, box));
    List<Double> shares = new ArrayList<>(joint < 1 ? List.of(inner, joint) : List.of(inner));
    DoubleStream.of(cuts).forEach(cut -> shares.add(first + cut * (1 - first)));
    double crowding = Math.max(crowding(from), crowding(to));
    double resistance = plate.at((from + to) / 2).sheetResistance();
    // The current spreads from a pin across the strips beside it, and from metal across a load.
    boolean isAtFeed = box.map(b -> from <= b.to() && to >= b.from()).orElse(joint < 1);
    List<Integer> patches = new ArrayList<>();
    for (int i = 1; i < shares.size(); i++) {
      double share = shares.get(i) - shares.get(i - 1);
      Grading grading = i == shares.size() - 1 ? Grading.TO_END : Grading.EVEN;
      double extra =
          Math.min(2, 0.55 * Math.log(1 + share * crowding))
              + (isAtFeed || resistance > 0 ? 0.3 : -0.7);
      int patch =
          mesh.add(
              new Patch(
                  edge.narrowed(shares.get(i - 1)),
                  edge.narrowed(shares.get(i)),
                  // The current's variation across a plate is slower than a wave's along it.
                  mesh.axis(grading, 0.7 * share * widest, extra),
                  along,
                  part,
                  resistance));
      if (i > 1) {
        mesh.join(Edge.tEnd(patch - 1), Edge.tStart(patch));
      }
      patches.add(patch);
    }
    return patches;
  }

  /** The columns' outer ends, as fractions of the way from a share of the width to the edge. */
  private double[] columnCuts(
      double from, double to, double first, double widest, Optional<PinBox> box) {
    double busy = Math.min(busyShare(from, box), busyShare(to, box));
    List<Double> shares = new ArrayList<>(List.of(first));
    for (double share = Math.max(busy, COLUMN_GROWTH * first);
        share < 0.45;
        share *= COLUMN_GROWTH) {
      shares.add(share);
    }
    shares.add(1.0);
    DoubleStream.Builder cuts = DoubleStream.builder();
    for (int i = 1; i < shares.size(); i++) {
      double span = shares.get(i) - shares.get(i - 1);
      int pieces = (int) Math.ceil(span * widest / mesh.longestPatch());
      for (int piece = 1; piece <= pieces; piece++) {
        cuts.add((shares.get(i - 1) + span * piece / pieces - first) / (1 - first));
      }
    }
    return cuts.build().toArray();
  }

  /** The share of the width under the other plate or beside the pin, where the current crowds. */
  private double busyShare(double place, Optional<PinBox> box) {
    PlateRow row = plate.at(place);
    Profile.Nearest facing = other.nearestTo(row);
    double reach = facing.halfWidth() + facing.distance();
    if (box.isPresent()) {
      double beyond = Math.max(0, Math.max(box.get().from() - place, place - box.get().to()));
      if (facing.distance() > box.get().size()) {
        reach = Math.min(reach, box.get().size() + beyond);
      }
    }
    return reach / (row.width() / 2);
  }

  /** The half-width over the gap. */
  private double crowding(double place) {
    PlateRow row = plate.at(place);
    return row.width() / 2 / other.nearestTo(row).distance();
  }

  private double fieldScale(PlateRow row) {
    return Math.min(other.nearestTo(row).distance(), 2 * row.width());
  }
}
