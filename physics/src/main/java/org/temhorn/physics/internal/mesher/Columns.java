package org.temhorn.physics.internal.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.temhorn.physics.geometry.Part;
import org.temhorn.physics.geometry.PlateRow;
import org.temhorn.physics.internal.patch.Grading;
import org.temhorn.physics.internal.patch.Patch;
import org.temhorn.physics.internal.patch.PatchEdge;
import org.temhorn.physics.internal.patch.SpaceCurve;

/** Cuts a strip of a plate into columns across it, which are narrow where the current crowds. */
record Columns(MeshBuilder mesh, Profile plate, Profile other, Part part) {
  /** Each column is this many times as far out as the one before. */
  private static final double COLUMN_GROWTH = 4;

  /**
   * The patches of one strip, from a share of its half-width out to its edge.
   *
   * @param joint a share at which the first column must end; 1 for none
   */
  List<Integer> between(
      double from, double to, Patch.Axis along, double inner, double joint, Optional<PinBox> box) {
    SpaceCurve edge = plate.edge(from, to);
    double widest = Math.max(edge.at(0.5).x(), Math.max(edge.at(0).x(), edge.at(1).x()));
    double first = joint < 1 ? joint : inner;
    double[] cuts = mesh.choices().numbers(() -> columnCuts(from, to, first, widest, box));
    List<Double> shares = new ArrayList<>(joint < 1 ? List.of(inner, joint) : List.of(inner));
    DoubleStream.of(cuts).forEach(cut -> shares.add(first + cut * (1 - first)));
    double crowding = Math.max(crowding(from), crowding(to));
    double index = mesh.index(plate, other, from, to);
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
                  mesh.axis(grading, share * widest, 0.7 * index, extra),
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
}
