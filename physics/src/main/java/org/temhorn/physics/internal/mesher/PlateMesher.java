package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.SpaceCurve;
import org.temhorn.physics.internal.patch.Vec3;

/** Cuts half a plate into strips along its length, and each strip into columns across it. */
final class PlateMesher {
  /** Each column is this many times as far out as the one before. */
  private static final double COLUMN_GROWTH = 4;

  private final MeshBuilder mesh;
  private final Profile plate;
  private final Profile other;
  private final Part part;
  private final List<Integer> creases;
  private final Spacing spacing = new Spacing();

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
  List<PatchEdge> joinedAtStart(double joint) {
    double share = Strips.joinedShare(mesh, joint, plate.row(0).width() / 2);
    if (share < 1) {
      spacing.detail(0, joint);
    }
    return run(0, plate.length(), creases, share, Optional.empty()).start();
  }

  /**
   * Meshes a plate around a round part that meets it at right angles.
   *
   * @return the edges of the circle
   */
  List<PatchEdge> around(CoaxialFrame frame, double radius) {
    PinBox box = PinBox.around(mesh, plate, creases, plate.placeOf(frame.centre().z()), radius);
    spacing.detail(box.from(), box.size() / 2).detail(box.to(), box.size() / 2);
    SpaceCurve edge = plate.edge(box.from(), box.to());
    List<Integer> ring =
        new RoundParts(mesh)
            .surround(
                frame,
                radius,
                box.outline(edge),
                box.hasFreeEdge() ? Grading.TO_END : Grading.EVEN,
                part,
                plate.at(plate.placeOf(frame.centre().z())).sheetResistance());
    List<PatchEdge> back = new ArrayList<>(List.of(PatchEdge.tEnd(ring.get(0))));
    List<PatchEdge> front = new ArrayList<>(List.of(PatchEdge.tEnd(ring.get(2))));
    if (box.share() < 1) {
      Patch.Axis along = mesh.axis(Grading.EVEN, edge.length(), 0.8);
      List<Integer> beside = columns(box.from(), box.to(), along, box.share(), 1, Optional.of(box));
      mesh.join(PatchEdge.tEnd(ring.get(1)), PatchEdge.tStart(beside.get(0)));
      beside.forEach(patch -> back.add(PatchEdge.vStart(patch)));
      beside.forEach(patch -> front.add(PatchEdge.vEnd(patch)));
    }
    if (box.from() > 0) {
      mesh.join(run(0, box.from(), box.creasesBefore(), 0, Optional.of(box)).end(), back);
    }
    if (box.to() < plate.length()) {
      mesh.join(
          run(box.to(), plate.length(), box.creasesAfter(), 1, Optional.of(box)).start(), front);
    }
    return ring.stream().map(PatchEdge::tStart).toList();
  }

  /**
   * @param joined the share of the first edge that is not free
   */
  private StripEnds run(
      double from, double to, List<Integer> rows, double joined, Optional<PinBox> box) {
    List<StripEnds> meshed = new ArrayList<>();
    for (Strip strip : new Strips(mesh, plate, spacing).between(from, to, rows, joined)) {
      if (strip instanceof Strip.Plain plain) {
        meshed.add(plain(plain, box));
      } else if (strip instanceof Strip.Ramp ramp) {
        meshed.add(
            SteepRamp.mesh(
                mesh,
                plate.at(ramp.from()),
                plate.at(ramp.to()),
                meshed.isEmpty() ? joined : 1,
                part));
      }
    }
    for (int i = 1; i < meshed.size(); i++) {
      mesh.join(meshed.get(i - 1).end(), meshed.get(i).start());
    }
    return new StripEnds(meshed.get(0).start(), meshed.get(meshed.size() - 1).end());
  }

  private StripEnds plain(Strip.Plain strip, Optional<PinBox> box) {
    double scale = Math.min(spacing.scale(strip.from()), spacing.scale(strip.to()));
    SpaceCurve edge = plate.edge(strip.from(), strip.to());
    double length = edge.length();
    // A strip that is short against the field's own scale needs fewer terms, but not a wave on it.
    double least = mesh.wavenumber() * length / 14 - 2;
    double shortness = Math.min(0.5, Math.max(least, 0.6 * Math.log(length / (3 * scale))));
    double extra = shortness + 0.6 * turn(edge) + (strip.grading() == Grading.EVEN ? 0 : 0.7);
    Patch.Axis along = mesh.axis(strip.grading(), length, extra);
    List<Integer> patches = columns(strip.from(), strip.to(), along, 0, strip.joint(), box);
    return new StripEnds(
        edges(patches, PatchEdge::vStart, strip.start()),
        edges(patches, PatchEdge::vEnd, strip.end()));
  }

  /** The angle through which a strip bends, beyond a gentle flare's. */
  private static double turn(SpaceCurve edge) {
    double turn = -1;
    for (int i = 0; i < 4; i++) {
      Vec3 one = edge.slope(i / 4.0);
      Vec3 next = edge.slope((i + 1) / 4.0);
      turn += Math.abs(Math.atan2(one.cross(next).x(), one.y() * next.y() + one.z() * next.z()));
    }
    return Math.max(0, turn);
  }

  /** An end that is only partly joined is joined along its first column. */
  private static List<PatchEdge> edges(
      List<Integer> patches, Function<Integer, PatchEdge> side, Strip.End end) {
    return patches.stream().limit(end.isJoinedAllAlong() ? patches.size() : 1).map(side).toList();
  }

  /**
   * The patches of one strip, from a share of its half-width out to its edge.
   *
   * @param joint a share at which the first column must end; 1 for none
   */
  private List<Integer> columns(
      double from, double to, Patch.Axis along, double inner, double joint, Optional<PinBox> box) {
    SpaceCurve edge = plate.edge(from, to);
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
                  mesh.axis(grading, share * widest, 0.7, extra),
                  along,
                  part,
                  resistance));
      if (i > 1) {
        mesh.join(PatchEdge.tEnd(patch - 1), PatchEdge.tStart(patch));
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
