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

/** Meshes half a plate from its feed to its end, strip by strip, and joins the strips. */
final class PlateMesher {
  private final MeshBuilder mesh;
  private final Profile plate;
  private final Profile other;
  private final Part part;
  private final Columns columns;
  private final List<Integer> creases;
  private final Spacing spacing = new Spacing();

  PlateMesher(MeshBuilder mesh, Profile plate, Profile other, Part part) {
    this.mesh = mesh;
    this.plate = plate;
    this.other = other;
    this.part = part;
    columns = new Columns(mesh, plate, other, part);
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
      List<Integer> beside =
          columns.between(box.from(), box.to(), along, box.share(), 1, Optional.of(box));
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
    double index = mesh.index(plate, other, strip.from(), strip.to());
    // Under plastic, the strip's polynomials hold the bound charge too.
    double forPlastic = Math.min(1, 10 * (index - 1));
    Patch.Axis along = mesh.axis(strip.grading(), length, index, extra + forPlastic);
    List<Integer> patches = columns.between(strip.from(), strip.to(), along, 0, strip.joint(), box);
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

  private double fieldScale(PlateRow row) {
    return Math.min(other.nearestTo(row).distance(), 2 * row.width());
  }
}
